import { expect, test } from 'vitest';
import { expectErrors, openUrl, openZul, serveFolder } from './browser.js';
import { makeFolder } from './files.js';

const text = (page, selector) => expect.poll(() => page.locator(selector).first().textContent());

test('jq finds widgets by id, tag and property, and loads only where script mentions it', async () => {
  const page = await openZul(
    `<window id="win" xmlns:w="client">
      <textbox id="name" onChange="out.setValue(event.getValue() + self.getValue())"/>
      <label id="out" sclass="out"/>
      <button label="Go (now)" w:onClick="jq(this).addClass('done'); enter(this.$f('name'))"/>
      <button label="Other"/>
      <script src="helper.js"/>
    </window>`,
    { 'helper.js': "function enter(box) { $(box.getInputNode()).val('ada'); box.fireOnChange(); }" },
  );
  await page.getByText('Go (now)').click();
  await text(page, '.out').toBe('adaada');
  const found = await page.evaluate(() => [
    jq('$win @button').length,
    jq('@button[label="Go (now)"]').is('.done'),
    jq('$name').closest('@window').length,
    jq('@button').filter('$nothing').length,
    jq('input[class$="textbox"], input.z-textbox').length,
    zk.Widget.$(jq('$name')).getValue(),
    zk.$('$win @textbox')._value,
    jq('#' + zk.$('$out').uuid).text(),
  ]);
  expect(found).toEqual([2, true, 1, 0, 1, 'ada', 'ada', 'adaada']);
  const plain = await openZul('<script>window.ran = true</script>');
  await expect.poll(() => plain.evaluate(() => [window.ran, typeof jQuery])).toEqual([true, 'undefined']);
});

test('a page overrides the setters, methods and DOM handlers of one widget', async () => {
  const page = await openZul(`<div xmlns:w="client">
    <label id="shout" sclass="shout" w:suffix="'!'" w:reset="function () { this.setValue('reset'); }">
      <attribute w:name="setValue">function (value) { this.$setValue(value.toUpperCase() + this.suffix); }</attribute>
    </label>
    <button label="Set" onClick='shout.setValue("hi")'/>
    <button label="Invoke" onClick='Clients.response(new org.zkoss.zk.au.out.AuInvoke(shout, "reset"))'/>
    <button label="Blocked" w:doClick_="function () { document.title = 'heard'; }" onClick='shout.setValue("no")'/>
    <button label="Passed" w:doClick_="function (e) { this.$doClick_(e); }" onClick='shout.setValue("yes")'/>
    <textbox w:onKeyDown="if (event.keyCode === 66) event.stop()"/>
  </div>`);
  await page.getByText('Set', { exact: true }).click();
  await page.getByText('Blocked').click();
  await expect.poll(() => page.title()).toBe('heard');
  await text(page, '.shout').toBe('HI!');
  await page.getByText('Passed').click();
  await text(page, '.shout').toBe('YES!');
  await page.getByText('Invoke').click();
  await text(page, '.shout').toBe('RESET!');
  await page.locator('input').pressSequentially('abc');
  expect(await page.locator('input').inputValue()).toBe('ac');
});

test("zk.override on a class reaches widgets that are made later, and can keep a combobox's list open", async () => {
  const page = await openZul(`<zk>
    <script>
      zk.afterLoad('zul.inp', function () {
        var old = {};
        zk.override(zul.inp.Comboitem.prototype, old, {
          doClick_: function (event) {
            if (this.getLabel() !== 'More') return old.doClick_.apply(this, arguments);
            this.parent._select(this, { sendOnSelect: true });
            event.stop();
          },
        });
      });
    </script>
    <combobox id="box" onSelect='if (self.getItemCount() == 1) self.appendItem("Late")'><comboitem label="More"/></combobox>
  </zk>`);
  await page.locator('.z-combobox-button').click();
  await page.getByRole('option', { name: 'More' }).click();
  await page.getByRole('option', { name: 'Late' }).click();
  await expect.poll(() => page.locator('input').inputValue()).toBe('Late');
  await expect.poll(() => page.getByRole('option').count()).toBe(0);
});

test('script that Java joins from literals is compiled, and what is joined in stays data', async () => {
  const page = await openZul(`<zk>
    <label id="out" sclass="out"/>
    <button label="Run"><attribute name="onClick">
      String name = "'); window.broke = ('";
      String script = "jq('$out').css('color', 'red'); window.got = ['" + name + "', " + (1 + 2) + "]";
      Clients.evalJavaScript(script);
    </attribute></button>
    <button label="Send" onData='Map data = (Map) event.getData(); out.setValue("n=" + data.get("n"))'
      onCreate='self.setWidgetListener("onClick", "zAu.send(new zk.Event(this, \\"onData\\", {n: 7}))")'/>
  </zk>`);
  await page.getByText('Run').click();
  await expect.poll(() => page.evaluate(() => window.got)).toEqual(["'); window.broke = ('", 3]);
  expect(await page.evaluate(() => document.querySelector('.out').style.color)).toBe('red');
  await page.getByText('Send').click();
  await text(page, '.out').toBe('n=7');
});

test('client binding runs the commands that the view model opens to it, and hears of changes', async () => {
  const page = await openZul(
    `<div id="view" viewModel="@id('vm') @init('Counter')" xmlns:w="client">
      <label sclass="count" value="@load(vm.count)"/>
      <button label="Add" w:onClick="@command('add', { step: 2 })"/>
      <button label="Closed" w:onClick="this.$binder().command('clear')"/>
      <script>
        window.heard = [];
        zkbind.$('$view').after('counted', (count) => heard.push(count)).after('add', (args) => heard.push(args));
      </script>
    </div>`,
    {
      'Counter.java': `import org.zkoss.bind.annotation.*;
        @NotifyCommands({ @NotifyCommand(value = "counted", onChange = "_vm_.count") })
        @ToClientCommand({ "counted", "add" })
        @ToServerCommand("add")
        public class Counter {
          private int count = 1;
          public int getCount() { return count; }
          @Command @NotifyChange("count") public void add(@BindingParam("step") int step) { count += step; }
          @Command public void clear() { count = 0; }
          @HistoryPopState public void back(org.zkoss.zk.ui.event.HistoryPopStateEvent event) { count = (Integer) event.getState(); }
        }`,
    },
  );
  await page.getByText('Add').click();
  await page.getByText('Closed').click();
  await expect.poll(() => page.evaluate(() => heard)).toEqual([1, { step: 2 }, 3]);
  await text(page, '.count').toBe('3');
  await page.evaluate(() => {
    history.pushState(40, '');
    history.pushState(41, '');
    history.back();
  });
  await text(page, '.count').toBe('40');
});

test('a page with signs in its name opens, and goes on without a script that is missing', async () => {
  expectErrors();
  const root = makeFolder({
    'a,b+c.zul': '<zk><script src="/gone.js"/><script>document.title = "after"</script></zk>',
  });
  const page = await openUrl(`${await serveFolder(root, {}, false)}a,b+c.zul`);
  await expect.poll(() => page.title()).toBe('after');
  expect(await page.locator('.z-error').count()).toBe(0);
});

test('a TypeScript composer evaluates a template literal, and client code hears of bindings and responses', async () => {
  const page = await openZul(
    `<div apply="./greeter.ts" xmlns:w="client">
      <button label="Greet" w:bind_="function () { this.$supers('bind_', arguments); this.$n().title = 'bound'; }"/>
      <script>zWatch.listen({ onResponse: function () { window.answer = zUtl.encodeXML(document.title); } });</script>
    </div>`,
    {
      'greeter.ts': `import { Clients } from 'zulc/runtime';
        export default class {
          doAfterCompose(view) {
            view.firstChild.addEventListener('onClick', () => Clients.evalJavaScript(\`document.title = '<\${view.tag}>'\`));
          }
        }`,
    },
  );
  await page.getByTitle('bound').click();
  await expect.poll(() => page.evaluate(() => window.answer)).toBe('&lt;div&gt;');
});

test('the log shows on the page, as text, until it is closed or the page ends', async () => {
  const page = await openZul(`<zk xmlns:w="client">
    <button label="Java" onClick='Clients.log("&lt;b>" + execution.getBrowser("safari"))'/>
    <button label="Client" w:onClick="zk.log(1, 2)"/>
  </zk>`);
  for (const name of ['Java', 'Client']) await page.getByRole('button', { name }).click();
  await expect.poll(() => page.getByLabel('Log').inputValue()).toBe('<b>null\n1, 2\n');
  await page.getByTitle('Close').click();
  expect(await page.locator('.z-log').count()).toBe(0);
  await page.getByRole('button', { name: 'Client' }).click();
  await expect.poll(() => page.getByLabel('Log').inputValue()).toBe('1, 2\n');
  await page.evaluate(() => zul.page.destroy());
  expect(await page.locator('.z-log').count()).toBe(0);
});

test('a native element is found by its id, as a widget is', async () => {
  const page = await openZul(
    `<div xmlns:n="native"><n:p id="note"/><script>zk.afterMount(() => (zk.$('$note').$n().title = 'found'))</script></div>`,
  );
  await expect.poll(() => page.locator('p').getAttribute('title')).toBe('found');
});
