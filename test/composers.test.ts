import { describe, expect, test } from 'vitest';
import { devToolsOf, expectErrors, openUrl, openZul, serveFolder } from './browser.js';
import { makeFolder } from './files.js';
import { click, expectLabels, typescript } from './page-text.js';

const TYPESCRIPT = '<?page zscriptLanguage="typescript"?>';

describe('listeners', () => {
  test('an exception is shown, and the page stays usable', async () => {
    const errors = expectErrors();
    const page = await openZul(
      `${TYPESCRIPT}<zk><button label="Fail" onClick="throw new Error('no stock')"/><button label="Go" onClick="out.value = 'on'"/><label id="out"/></zk>`,
    );
    await click(page, 'Fail');
    await page.getByRole('alert').click();
    await click(page, 'Go');
    await expectLabels(page, ['on']);
    expect(errors).toEqual([expect.stringContaining('no stock')]);
  });

  test('a rejection reaches the handler that replaces the default', async () => {
    const page =
      await openZul(`${TYPESCRIPT}<zk>${typescript('setErrorHandler((error) => (out.value = error.message.split("\\n")[0]));')}
      <button label="Fail" onClick="Promise.reject(new Error('late'))"/><label id="out"/></zk>`);
    await click(page, 'Fail');
    await expectLabels(page, ['late']);
  });

  test('autodisable lasts until an async listener has finished', async () => {
    const page = await openZul(
      `${TYPESCRIPT}<button label="Save" autodisable="self" onClick="new Promise((done) => (globalThis.finish = done))"/>`,
    );
    await click(page, 'Save');
    await expect.poll(() => page.isDisabled('button')).toBe(true);
    await page.evaluate(() => finish());
    await expect.poll(() => page.isDisabled('button')).toBe(false);
  });

  test('only the innermost component that listens hears a click', async () => {
    const page = await openZul(
      `${TYPESCRIPT}<div onClick="out.value += 'outer'"><label value="a" onClick="out.value += 'inner '"/><label value="b"/><label id="out"/></div>`,
    );
    for (const text of ['a', 'b']) await page.getByText(text, { exact: true }).click();
    await expectLabels(page, ['a', 'b', 'inner outer']);
  });
});

test('a wire that matches nothing is an error that names the field', async () => {
  const errors = expectErrors();
  await openZul('<div apply="Form"><window><textbox id="city"/></window></div>', {
    'Form.ts': `import { SelectorComposer, Wire } from 'zulc/runtime'; export class Form extends SelectorComposer { @Wire city; }`,
  });
  expect(errors.join()).toContain('@Wire city of Form: no component has the id "city"');
  expect(errors.join()).toContain('write "window #city"');
});

test('services are found by name, by wiring, EL and SpringUtil alike', async () => {
  const composer = `import { SelectorComposer, Services, SpringUtil, WireVariable } from 'zulc/runtime';
    Services.provide('prices', () => ({ tea: 3 }));
    export default class extends SelectorComposer { @WireVariable prices; get same() { return this.prices === SpringUtil.getBean('prices'); } }`;
  const markup =
    '<?variable-resolver class="org.zkoss.zkplus.spring.DelegatingVariableResolver"?><div apply="./shop.ts"><label value="${prices.tea} ${$composer.same}"/></div>';
  await expectLabels(await openZul(markup, { 'shop.ts': composer }), ['3 true']);
});

test('a macro with a class has its members wired', async () => {
  const files = {
    'field.zul': '<zk><label id="caption"/><button label="Show"/></zk>',
    'Field.ts': `import { HtmlMacroComponent, Listen, Wire } from 'zulc/runtime';
      export class Field extends HtmlMacroComponent { @Wire caption; size = 0; @Listen('onClick = button') show() { this.caption.value = this.size + 1; } }`,
  };
  const page = await openZul(
    '<?component name="field" macroURI="field.zul" class="Field"?><field size="4"/>',
    files,
  );
  await click(page, 'Show');
  await expectLabels(page, ['5']);
});

test('the session keeps live objects across navigation, with their classes', async () => {
  const root = makeFolder({
    'User.ts':
      'export class User { since = new Date(0); roles = new Set(); constructor(public name: string) {} get title() { return `Dr ${this.name}`; } }',
    'a.zul': `${TYPESCRIPT}<zk>${typescript("import { User } from './User.js';")}
      <button label="In" onClick="const user = new User('Ada'); session.setAttribute('user', user); user.roles.add('admin'); Executions.sendRedirect('/b.zul')"/></zk>`,
    'b.zul':
      '<?import User?><label value="${User.name} ${user.title} ${sessionScope.user.roles} ${user.since.time}"/>',
  });
  const page = await openUrl(`${await serveFolder(root)}a.zul`);
  await click(page, 'In');
  await expectLabels(page, ['User Dr Ada [admin] 0']);
});

test('a damaged session is an empty one', async () => {
  const page = await openZul('<label value="(${sessionScope.size()})"/>');
  await page.addInitScript(() => sessionStorage.setItem('zulc.session', '{"format":1,"data":7}'));
  await page.reload();
  await expectLabels(page, ['(0)']);
});

describe('event queues', () => {
  const markup = `${TYPESCRIPT}<zk><label id="out" value="none"/>${typescript("const queue = EventQueues.lookup('news', 'application'); queue.subscribe(({ name, data }) => (out.value = `${name} ${data.n}`));")}
    <button label="Send" onClick="queue.publish(new Event('onNews', null, { n: 7 }))"/></zk>`;

  test('beyond the desktop, an event reaches other tabs', async () => {
    const first = await openZul(markup);
    const second = await openUrl(first.url());
    await click(second, 'Send');
    for (const page of [first, second]) await expectLabels(page, ['onNews 7']);
  });

  test('a queue can be fed from a socket', async () => {
    const page = await openZul(markup);
    await page.evaluate(() => {
      const socket = new EventTarget();
      zul.runtime.EventQueues.lookup('news', 'application').feedFrom(socket);
      socket.dispatchEvent(new MessageEvent('message', { data: '{"name":"onPush","data":{"n":1}}' }));
    });
    await expectLabels(page, ['onPush 1']);
  });
});

test('going back to a bookmark fires onBookmarkChange', async () => {
  const page =
    await openZul(`${TYPESCRIPT}<div onBookmarkChange="out.value = event.bookmark"><label id="out" value="start"/>
    <button forEach="a b, c" label="\${each}" onClick="desktop.bookmark = self.label"/></div>`);
  await click(page, 'a b');
  await click(page, 'c');
  await expectLabels(page, ['start']);
  await page.goBack();
  await expectLabels(page, ['a b']);
});

test('evalJavaScript calls a function with literal arguments, and refuses other script', async () => {
  const page = await openZul('<script>function note(a, b) { document.title = a + b; }</script>');
  await page.evaluate(() => zul.runtime.Clients.evalJavaScript("note('it\\'s ', 2)"));
  await expect.poll(() => page.title()).toBe("it's 2");
  await expect(page.evaluate(() => zul.runtime.Clients.evalJavaScript('document.title = 1'))).rejects.toThrow(
    'cannot be made from text',
  );
});

test('mounting and destroying a page 1,000 times leaves no node, listener, timer or subscription', async () => {
  const page = await openZul('<zk/>', {
    'busy.zul': `${TYPESCRIPT}<window title="Busy" mode="overlapped" viewModel="@id('vm') @init('Busy')" onBookmarkChange="0" onClientInfo="0" onAfterSize="0" onOK="0">
      <timer delay="100000" repeats="true"/><textbox value="@bind(vm.text)"/>${typescript("EventQueues.lookup('news', 'session').subscribe(() => heard++);")}</window>`,
    'Busy.ts': 'export class Busy { get text() { globalThis.reads++; return "a"; } }',
  });
  const cdp = await devToolsOf(page);
  const census = async () => {
    await cdp.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners };
  };
  const cycle = (times) =>
    page.evaluate(`(async () => {
      const { default: busy } = await import('/busy.zul?import');
      for (let round = 0; round < ${times}; round++) {
        const mounted = zul.runtime.mount(busy, document.body);
        await mounted.ready;
        mounted.destroy();
      }
      await new Promise(requestAnimationFrame);
    })()`);
  await page.evaluate(() => {
    globalThis.timers = new Set();
    for (const kind of ['Timeout', 'Interval']) {
      const [set, clear] = [globalThis[`set${kind}`], globalThis[`clear${kind}`]];
      globalThis[`set${kind}`] = (task, delay) => {
        const id = set(task, delay);
        if (delay >= 100000) timers.add(id);
        return id;
      };
      globalThis[`clear${kind}`] = (id) => (timers.delete(id), clear(id));
    }
  });
  await cycle(3);
  const before = await census();
  await cycle(1000);
  await expect.poll(async () => (await census()).nodes).toBeLessThanOrEqual(before.nodes + 20);
  expect((await census()).jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners + 20);
  const left = await page.evaluate(async () => {
    Object.assign(globalThis, { reads: 0, heard: 0 });
    zul.runtime.EventQueues.lookup('news', 'session').publish(new zul.runtime.Event('onNews'));
    await new Promise(requestAnimationFrame);
    return [timers.size, reads, heard];
  });
  expect(left).toEqual([0, 0, 0]);
});
