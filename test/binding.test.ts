import { describe, expect, test } from 'vitest';
import { expectErrors, openZul } from './browser.js';
import { mutate, seeded } from './mutate.js';
import { click, expectLabels } from './page-text.js';

const IMPORTS =
  "import { BindUtils, Command, DefaultBinder, Destroy, Init, NotifyChange, SelectorComposer, Textbox, Label } from 'zulc/runtime';";

/** Opens `content` under a view model with these members. In the page, `change(vm => …)` edits it and refreshes. */
async function open(members, content, files = {}) {
  const markup = `<div id="view" viewModel="@id('vm') @init('Vm')" validationMessages="@id('vmsgs')">${content}</div>`;
  const page = await openZul(markup, { 'Vm.ts': `${IMPORTS} export class Vm { ${members} }`, ...files });
  await page.evaluate(() => {
    globalThis.vm = zul.page.roots[0].getAttribute('vm');
    globalThis.change = async (edit) => {
      edit(vm);
      zul.runtime.BindUtils.postNotifyChange(vm);
      await new Promise(requestAnimationFrame);
    };
  });
  return page;
}

const GO = `<button label="Go" onClick="@command('go')"/>`;

test('a binding may name a path from its component', async () => {
  const page = await open(
    `item = 'tea'; go() { this.item = 'rice'; }`,
    `${GO}<div id="box" attributes.item="@load(vm.item)"/>`,
  );
  const item = () => page.evaluate(() => zul.page.getFellow('box').getAttribute('item'));
  expect(await item()).toBe('tea');
  await click(page, 'Go');
  await expect.poll(item).toBe('rice');
});

test('a bound model takes a template from around it, but not that of another model', async () => {
  const page = await open(
    `items = ['tea']; inner = ['plain'];`,
    `<div><listbox model="@init(vm.items)"/>
       <template name="model"><listitem><listcell>
         <label value="@load('some ' += each)"/><listbox sclass="inner" model="@init(vm.inner)"/>
       </listcell></listitem></template>
     </div>`,
  );
  await expectLabels(page, ['some tea']);
  expect(await page.locator('.inner .z-listitem').allInnerTexts()).toEqual(['plain']);
});

describe('without any notification', () => {
  test('private fields, maps, sets and dates that change in place are shown', async () => {
    const page = await open(
      `#n = 1; get n() { return this.#n; } map = new Map(); set = new Set(); day = new Date(2020, 0, 1);
       go() { this.#n++; this.map.set('a', 1); this.set.add('b'); this.day.setFullYear(2021); }`,
      `${GO}<label forEach="n, map, set" value="@load(vm[each])"/><label value="@load(vm.day) @converter('formattedDate', format='yyyy')"/>`,
    );
    await expectLabels(page, ['1', '{}', '[]', '2020']);
    await click(page, 'Go');
    await expectLabels(page, ['2', '{a=1}', '[b]', '2021']);
  });

  test('the page follows an async command through each await', async () => {
    const page = await open(
      `state = 'idle'; async go() { for (const state of ['one', 'two']) { this.state = state; await new Promise((done) => (globalThis.next = done)); } this.state = 'done'; }`,
      `${GO}<label value="@load(vm.state)"/><label value="@load(vm.state, after='go')"/>`,
    );
    await click(page, 'Go');
    for (const state of ['one', 'two']) {
      await expectLabels(page, [state]);
      await page.evaluate(() => next());
    }
    await expectLabels(page, ['done', 'done']);
  });

  test('a getter that makes new objects each time is compared by content', async () => {
    const page = await open(
      `names = ['a']; get rows() { return this.names.map((name) => ({ name })); } go() {}`,
      `${GO}<forEach items="@load(vm.rows)"><textbox placeholder="@load(each.name)"/></forEach>`,
    );
    await page.fill('input', 'typed');
    await click(page, 'Go');
    expect(await page.inputValue('input')).toBe('typed');
    await page.evaluate(() => change((vm) => vm.names.push('b')));
    expect(await page.locator('input').count()).toBe(2);
  });

  test('changing one of 10,000 bound rows writes one node', async () => {
    const page = await open(
      'rows = Array.from({ length: 10000 }, (_, n) => ({ n }));',
      '<forEach items="@load(vm.rows)"><label value="@load(each.n)"/></forEach>',
    );
    const writes = await page.evaluate(async () => {
      const records = [];
      new MutationObserver((found) => records.push(...found)).observe(document.body, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      await change((vm) => (vm.rows[5000].n = -1));
      return records.map(({ target }) => target.textContent);
    });
    expect(writes).toEqual(['-1']);
  });
});

test('a notification reloads a value that has not changed', async () => {
  const page = await open(
    `text = 'kept'; @Command @NotifyChange('text') go() {}`,
    `<textbox value="@load(vm.text)"/>${GO}`,
  );
  await page.fill('input', 'typed');
  await click(page, 'Go');
  await expect.poll(() => page.inputValue('input')).toBe('kept');
});

test('an async @Init holds up ready, and a rejected command leaves the page usable', async () => {
  const errors = expectErrors();
  const page = await open(
    `n = 0; @Init async init() { await fetch('/'); this.n = 1; } async go() { this.n++; throw new Error('refused'); }`,
    `${GO}<label value="@load(vm.n)"/>`,
  );
  expect(await page.textContent('.z-label')).toBe('1');
  await click(page, 'Go');
  await page.getByRole('alert').click();
  await click(page, 'Go');
  await expectLabels(page, ['3']);
  expect(errors[0]).toContain('refused');
});

describe('bound shadow elements', () => {
  test('after any changes, nested lists and conditions equal the data', async () => {
    const page = await open(
      `items = []; head = false;`,
      `<if test="@load(vm.head)">head</if><forEach items="@load(vm.items)" var="item"><if test="@load(item lt 'd')"><label value="@load((item += itemStatus.index))"/></if>
       <choose><when test="@load(vm.head)"><label value="\${item}"/></when></choose></forEach><if test="@load(empty vm.items)">none</if><label value="end"/>`,
    );
    const random = seeded(4);
    let letters = 'abcde';
    const states = Array.from({ length: 150 }, () => ({
      items: [...(letters = mutate(random, letters, 'abcdef').slice(0, 9))],
      head: random() < 0.5,
    }));
    const shown = await page.evaluate(async (states) => {
      const results = [];
      for (const state of states) {
        await change((vm) => Object.assign(vm, state));
        results.push([...document.querySelectorAll('.z-label')].map((label) => label.textContent));
      }
      return results;
    }, states);
    const expected = ({ items, head }) =>
      [
        head && 'head',
        ...items.flatMap((item, index) => [item < 'd' && item + index, head && item]),
        !items.length && 'none',
        'end',
      ].filter(Boolean);
    expect(shown).toEqual(states.map(expected));
  });

  test('a list that is replaced keeps the focus and typed text of the items that remain', async () => {
    const page = await open(
      `items = ['a', 'b', 'c'];`,
      '<forEach items="@load(vm.items)"><textbox placeholder="@load(each)"/></forEach>',
    );
    await page.getByPlaceholder('b').pressSequentially('typed');
    await page.evaluate(() => change((vm) => (vm.items = ['new', 'b', 'c'])));
    expect(
      await page.evaluate(() => [document.activeElement.placeholder, document.activeElement.value]),
    ).toEqual(['b', 'typed']);
  });

  test('apply follows its URI, and a reference is saved through', async () => {
    const files = {
      'a.zul': '<textbox value="@bind(who.name)"/>',
      'b.zul': '<label value="@load(who.name)"/>',
    };
    const page = await open(
      `uri = 'a.zul'; person = { name: 'Ada' }; go() { this.uri = 'b.zul'; }`,
      `<apply templateURI="@load(vm.uri)" who="@ref(vm.person)"/>${GO}`,
      files,
    );
    await page.fill('input', 'Grace');
    await click(page, 'Go');
    await expectLabels(page, ['Grace']);
  });

  test('a detached subtree leaves no binding behind, and its view model is destroyed', async () => {
    const inner = `${IMPORTS} export class Inner { get n() { return ++globalThis.reads; } @Destroy end() { globalThis.ended = true; } }`;
    const page = await open(
      'shown = true; get n() { return ++globalThis.reads; }',
      `<if test="@load(vm.shown)"><label value="@load(vm.n)"/><label viewModel="@id('in') @init('Inner')" value="@load(in.n)"/></if>`,
      { 'Inner.ts': inner },
    );
    await page.evaluate(() => change((vm) => (vm.shown = false)));
    expect(
      await page.evaluate(() => change(() => (globalThis.reads = 0)).then(() => [reads, ended])),
    ).toEqual([0, true]);
  });
});

test('a form keeps edits to nested objects and collections until it is saved', async () => {
  const page = await open(
    `order = { address: { city: 'Oslo' }, lines: [{ count: 1 }] }; add({ lines }) { lines.push({ count: 9 }); } go() {}`,
    `<div form="@id('fx') @load(vm.order) @save(vm.order, before='go')"><textbox value="@bind(fx.address.city)"/>
     <forEach items="@load(fx.lines)"><intbox value="@bind(each.count)"/></forEach><label value="@load(fxStatus.dirty)"/>
     <button label="Add" onClick="@command('add', lines=fx.lines)"/>${GO}</div>`,
  );
  await page.locator('input').first().fill('Rome');
  await page.locator('input').nth(1).fill('2');
  await click(page, 'Add');
  await expectLabels(page, ['true']);
  expect(await page.evaluate(() => vm.order)).toEqual({ address: { city: 'Oslo' }, lines: [{ count: 1 }] });
  await click(page, 'Go');
  await expectLabels(page, ['false']);
  expect(await page.evaluate(() => vm.order)).toEqual({
    address: { city: 'Rome' },
    lines: [{ count: 2 }, { count: 9 }],
  });
});

test('saving a form checks the constraints and validators of fields that were not touched', async () => {
  const page = await open(
    `user = { name: '', code: '' }; saves = 0; required = ({ property }) => (property.value ? null : 'Required'); go() { this.saves++; }`,
    `<div form="@id('fx') @load(vm.user) @save(vm.user, before='go')">${GO}<textbox value="@bind(fx.code)" constraint="no empty"/>
     <textbox id="name" value="@bind(fx.name) @validator(vm.required)"/><label value="@load(vmsgs[name])"/><label value="@load(vm.saves)"/></div>`,
  );
  await click(page, 'Go');
  await page.locator('.z-errorbox').waitFor();
  await page.locator('input').first().fill('7');
  await click(page, 'Go');
  await expectLabels(page, ['Required', '0']);
  await page.locator('input').last().fill('Ada');
  await click(page, 'Go');
  await expectLabels(page, ['1']);
});

test('a command can name another view model, and a radiogroup selects among radios outside it', async () => {
  const page = await open(
    `sizes = ['S', 'L']; size = 'S'; go() { this.size = 'L'; }`,
    `<div children="@load(vm.sizes)"><template name="children"><radio value="@load(each)" radiogroup="group"/></template></div>
     <radiogroup id="group" selectedItem="@bind(vm.size)"/>
     <button viewModel="@id('other') @init('Other')" label="Go" onClick="@command('$vm.go')"/>`,
    { 'Other.ts': 'export class Other {}' },
  );
  const ticks = () => page.locator('input').evaluateAll((inputs) => inputs.map((input) => input.checked));
  expect(await ticks()).toEqual([true, false]);
  await click(page, 'Go');
  await expect.poll(ticks).toEqual([false, true]);
});

test('bindings work on native elements, macros and hand-written components', async () => {
  const files = {
    'm.zul': '<label value="@load(arg.text)"/>',
    'Big.ts': `${IMPORTS} export class Big extends Label { set text(text) { this.value = text.toUpperCase(); } }`,
  };
  const markup = `<?component name="m" macroURI="m.zul"?><div xmlns:n="native" viewModel="@id('vm') @init('Vm')">
    <textbox value="@bind(vm.text)"/><n:p title="@load(vm.text)" textContent="@load(vm.text)"/><m text="@load(vm.text)"/><label use="Big" text="@load(vm.text)"/></div>`;
  const page = await openZul(markup, { ...files, 'Vm.ts': "export class Vm { text = 'a'; }" });
  await page.fill('input', 'b');
  await page.keyboard.press('Tab');
  await expectLabels(page, ['b', 'B']);
  expect(await page.textContent('p[title=b]')).toBe('b');
});

test('code adds bindings through the Binder API', async () => {
  const composer = `${IMPORTS} export class Form extends SelectorComposer { person = { name: 'Ada' };
    doAfterCompose(view) {
      const binder = new DefaultBinder().init(view, this);
      const [box, label] = view.children;
      view.setAttribute('person', this.person);
      binder.addPropertySaveBindings(box, 'value', "person['name']");
      binder.addPropertyLoadBindings(label, 'value', () => this.person.name + '!');
    } }`;
  const page = await openZul('<div apply="Form"><textbox/><label/></div>', { 'Form.ts': composer });
  await expectLabels(page, ['Ada!']);
  await page.fill('input', 'Grace');
  await page.keyboard.press('Tab');
  await expectLabels(page, ['Grace!']);
});

test('the older syntax loads, saves and repeats', async () => {
  const page =
    await openZul(`<?init class="org.zkoss.zkplus.databind.AnnotateDataBinderInit"?><?page zscriptLanguage="typescript"?>
    <div><zscript>const person = { first: 'Ada', last: 'King', note: 'a' }; const people = [person];</zscript>
    <textbox value="@{person.first}"/><textbox value="@{person.last, save-when='go.onClick'}"/><textbox value="@{person.note, save-when='none'}"/>
    <label value="@{person.first}"/><label value="@{person.last}"/><label value="@{person.note, access='load'}"/>
    <radiogroup model="@{people}"><radio self="@{each=p}" label="@{p.first}"/></radiogroup>
    <button id="go" label="Go"/><button label="All" onClick="binder.saveAll()"/></div>`);
  for (const [index, text] of ['Grace', 'Hopper', 'b'].entries())
    await page.locator('.z-textbox').nth(index).fill(text);
  await page.keyboard.press('Tab');
  await expectLabels(page, ['Grace', 'King', 'a']);
  await click(page, 'Go');
  await expectLabels(page, ['Grace', 'Hopper', 'a']);
  await click(page, 'All');
  await expectLabels(page, ['Grace', 'Hopper', 'b']);
  expect(await page.textContent('.z-radio')).toBe('Grace');
});

describe('failures', () => {
  test('a binding names its page, line and expression, once', async () => {
    const errors = expectErrors();
    const page = await open(
      `get broken() { throw new Error('no data'); } go() {}`,
      `\n<label value="@load(vm.broken)"/>${GO}`,
    );
    expect(await page.textContent('.z-error')).toContain('/page.zul:2:15 @load(vm.broken)');
    await page.evaluate(() => change(() => {}));
    expect(errors).toHaveLength(1);
  });

  test('a cycle ends in an error', async () => {
    const errors = expectErrors();
    await open(
      `get n() { BindUtils.postNotifyChange(this, 'n'); return 1; }`,
      '<label value="@load(vm.n)"/>',
    );
    expect(errors.join()).toContain('cycle');
  });

  test('a path from data reaches neither __proto__ nor constructor', async () => {
    const errors = expectErrors();
    const page = await open(
      `bean = {}; key = '__proto__';`,
      `<label value="@load(('(' += vm.bean['constructor'] += vm.bean[vm.key] += ')'))"/><textbox value="@save(vm.bean[vm.key])"/>`,
    );
    await expectLabels(page, ['()']);
    await page.fill('input', 'x');
    await page.keyboard.press('Tab');
    await expect.poll(() => errors.join()).toContain('cannot be set');
  });
});
