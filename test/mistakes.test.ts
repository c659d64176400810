import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { newTab } from './browser.js';
import { PROJECT, start, zulc } from './cli.js';
import { makeFolder, writeFiles } from './files.js';

const VIEW_MODEL = `export class Vm {
  name = 'Ann';
  day = new Date();
  user = { name: '' };
  users = [this.user];
  get total(): number { return 1; }
  getSum(): number { return 1; }
  getNote(): string { return ''; }
  setNote(note: string): void {}
  edit({ id }: { id: number }): void {}
  show(user: { name: string }, { mode }: { mode?: 'wide' | 'narrow' }): void {}
  plain(): void {}
}`;

const WRONG = [
  [`<button onClick="@command('edit', idd=1)"/>`, `'idd' does not exist`],
  [`<button onClick="@command('edit', id=vm.user)"/>`, `parameter of type 'number'`],
  [`<button onClick="@command('show', vm.name)"/>`, `'string' is not assignable`],
  [`<div form="@id('fx') @load(vm.user) @save(vm.user, before='edti')"/>`, `'"edti"' is not assignable`],
  [`<label value="@load(vm.name, after={'edit', 'plian'})"/>`, `'"plian"' is not assignable`],
  ['<intbox value="@bind(vm.total)"/>', 'read-only'],
  ['<intbox value="@bind(vm.sum)"/>', 'read-only'],
  ['<label value="@load(vmm.name)"/>', 'Did you mean "vm"?'],
  ['<label value="${labels.helo}"/>', 'Did you mean "hello"?'],
  ['<label value="${labels.menu.fiel}"/>', 'Did you mean "menu.file"?'],
  [`<label value="@load('Hi ' + vm.name)"/>`, 'Join texts with +='],
  ['<button iconSclass="z-icon-trahs"/>', 'Did you mean "z-icon-trash"?'],
  ['<stat value="@load(vm.name)"/>', 'Write @load(arg.value)'],
];

/** These stop a page before its types are checked. */
const REFUSED = [
  [`<label value="@load(vm.day) @converter('formattedDate', format='medium')"/>`, 'is not a valid format'],
  ['<textbox constraint="no emtpy"/>', 'Did you mean "no empty"?'],
];

const RIGHT = [
  `<button onClick="@command('edit', id=vm.total + 1)"/>`,
  `<button onClick="@command('edit', id=null)"/>`,
  `<button onClick="@command('plain', anything=1)"/>`,
  `<forEach items="@load(vm.users)"><a onClick="@command('show', each, mode='wide')"/></forEach>`,
  `<textbox value="@bind(vm.note)"/><textbox value="@load(vm.name) @save(vm.name, before='edit')"/>`,
  '<label id="vmx" value="${vmx.id} ${labels.menu.file} ${labels.hello.$} ${\'1\' + 2}"/>',
  '<button iconSclass="z-icon-trash z-icon-fw z-icon-our-own-logo"/>',
  `<label value="@load(vm.day) @converter('formattedDate', format='yyyy')"/>`,
  '<stat value="${vm.name}" other="@load(vm.name)"/>',
];

const pageOf = (lines) =>
  `<?component name="stat" macroURI="stat.zul"?><div viewModel="@id('vm') @init('./vm.ts')">\n${lines.join('\n')}\n</div>`;

describe('check --types', () => {
  const root = makeFolder({
    'vm.ts': VIEW_MODEL,
    'stat.zul': '<label value="${arg.value}"/>',
    'WEB-INF/zk-label.properties': 'hello=Hi\nmenu.file=File',
    'wrong.zul': pageOf(WRONG.map(([markup]) => markup)),
    'refused.zul': pageOf(REFUSED.map(([markup]) => markup)),
    'right.zul': pageOf(RIGHT),
  });
  const found = JSON.parse(zulc(root, 'check', '.', '--types', '--format', 'json').stdout);
  const messagesOf = (name, line) =>
    (found.diagnostics ?? found)
      .filter((each) => each.file.endsWith(name) && (!line || each.line === line))
      .map(({ message }) => message);
  const cases = (name, list) => list.map(([markup, message], at) => [markup, message, name, at + 2]);

  test.each([...cases('wrong.zul', WRONG), ...cases('refused.zul', REFUSED)])(
    'finds %s',
    (_, message, name, line) => {
      expect(messagesOf(name, line)).toEqual([expect.stringContaining(message)]);
    },
  );

  test('passes what is right', () => expect(messagesOf('right.zul')).toEqual([]));
});

test('zulc dev shows a type error in the terminal and on the page, until it is mended', async () => {
  const root = makeFolder({
    'vm.ts': VIEW_MODEL,
    'stat.zul': '<div/>',
    'index.zul': pageOf(['<label value="@load(vm.nmae)"/>']),
  });
  const { url, output } = await start(root, [join(PROJECT, 'dist/cli/main.js'), 'dev', '--port', '0']);
  const tab = await newTab();
  await tab.goto(`${url}index.zul`);
  await tab.locator('vite-error-overlay').getByText("Property 'nmae' does not exist").waitFor();
  await expect.poll(output).toContain('index.zul:2:24');
  writeFiles(root, { 'index.zul': pageOf(['<label value="@load(vm.name)"/>']) });
  await tab.locator('vite-error-overlay').waitFor({ state: 'detached' });
  await tab.getByText('Ann').waitFor();
});
