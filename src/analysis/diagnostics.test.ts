import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { makeFolder } from '../../test/files.js';
import { compile } from '../index.js';

const root = makeFolder({ 'loop.zul': '<include src="page.zul"/>', 'page.zul': '<zk/>' });

/** `^` marks where the mistake must be reported. */
async function check(marked, options) {
  const { diagnostics, code } = await compile(marked.replace('^', ''), {
    filename: join(root, 'page.zul'),
    root,
    ...options,
  });
  return { diagnostics, code, column: marked.indexOf('^') + 1 };
}

const CORE = '<?taglib uri="http://www.zkoss.org/dsp/web/core" prefix="c"?>';

test.each([
  ['^<buton/>', 'unknown-tag', 'Did you mean "button"?'],
  ['^<h1/>', 'unknown-tag', 'xmlns:n="native"'],
  ['^<x:transformer xmlns:x="xml"/>', 'unsupported-tag', 'XSLT'],
  ['^<transformer/>', 'unsupported-tag', 'XSLT'],
  ['<button ^lable="a"/>', 'unknown-property', 'Did you mean "label"?'],
  ['<button ^constructor="a"/>', 'unknown-property', 'constructor'],
  ['<button disabled="^ture"/>', 'bad-literal', 'Did you mean "true"?'],
  ['<button disabled="^disabled"/>', 'not-a-flag', 'reads it as false'],
  ['<textbox cols="^wide"/>', 'bad-literal', 'whole number'],
  ['<button orient="^diagonal"/>', 'bad-literal', 'horizontal, vertical'],
  ['<textbox constraint="^no emty"/>', 'bad-literal', 'emty'],
  ['<tabbox>^<button/></tabbox>', 'forbidden-child', '<tabs>'],
  ['<zk><div id="a"/><div id="^a"/></zk>', 'duplicate-id', 'line 1'],
  ['<include src="^absent.zul"/>', 'missing-file', 'absent.zul'],
  ['<include src="^../above.zul"/>', 'outside-root', 'above.zul'],
  ['<include src="^loop.zul"/>', 'endless-include', '/page.zul → /loop.zul → /page.zul'],
  ['<div apply="^com.acme.Todo"/>', 'missing-class', 'com/acme/Todo.ts'],
  ['<?taglib uri="^/my.tld" prefix="m"?><zk/>', 'missing-taglib', 'my.tld'],
  [`${CORE}<label value="\${^c:lenght(a)}"/>`, 'unknown-function', 'Did you mean "c:length"?'],
  ['<label value="${^c:l(a)}"/>', 'undeclared-taglib', '<?taglib'],
  ['<label value="${a +^}"/>', 'el-syntax', 'expected a value'],
  ['<label value="^@laod(vm.a)"/>', 'unknown-annotation', 'Did you mean "load"?'],
  ['<textbox value="^@save(vm.a + 1)"/>', 'bad-binding', 'needs a property'],
  ['<div>^<when test="${a}"/></div>', 'misplaced-element', '<choose>'],
  ['<button forward="^save"/>', 'bad-attribute', 'onClick=target.onSave'],
  ['<zscript language="groovy">^a</zscript>', 'unsupported-language', 'TypeScript'],
  ['<zscript language="typescript">let a = ^;</zscript>', 'script-syntax', 'TypeScript'],
  [
    '<zscript language="typescript">Executions.createComponentsDirectly(^text)</zscript>',
    'computed-code',
    'createComponents',
  ],
  ['<script>go^${name}()</script>', 'computed-code', 'inside a string'],
])('%s is an error', async (source, code, advice) => {
  const result = await check(source);
  expect(result.diagnostics).toMatchObject([{ code, severity: 'error', line: 1, column: result.column }]);
  expect(result.diagnostics[0].message).toContain(advice);
  expect(result.code).toBe('');
});

test.each([
  ['<button ^onClik="self.label = null;"/>', 'unknown-event', 'Did you mean "onClick"?'],
  ['<div if="^@load(vm.a)"/>', 'binding-ignored', '<if test='],
  ['<div onClick="^@{controller.redraw}"/>', 'binding-ignored', '@command'],
  ['<label value="@load(vm.a)^)"/>', 'surplus-parenthesis', 'closes nothing'],
  ['<comboitem ^readonly="@{order.sent}"/>', 'bound-attribute', 'custom attribute'],
  ['^<?header name="a" value="b"?><zk/>', 'server-only', 'web server'],
  ['^<?lnik href="a"?><zk/>', 'unknown-directive', 'Did you mean "link"?'],
  ['<div ^stubonly="true"/>', 'retired', 'no effect'],
  ['^<applet code="a.class"/>', 'retired', 'No browser'],
  ['<combobox ^image="button.gif"/>', 'retired', 'CSS'],
  ['<center ^size="20%"/>', 'no-effect', 'other regions'],
  [`<div viewModel="@init(a)" binder="@init(^'my.Binder')"/>`, 'no-effect', 'built-in binder'],
  ['<toolbar align="^left"/>', 'no-effect', 'start, center, end'],
  ['<grid ^onDataLoading=""/>', 'server-only', 'onAfterRender'],
  ['<div self="^@audit(by=me)"/>', 'custom-annotation', 'getAnnotation'],
  ['<script>^zk.$extends(zul.Widget, {})</script>', 'client-api', 'zk.$extends'],
  ['<script>new ^zul.wgt.Label()</script>', 'client-api', 'zul.wgt.Label'],
  ['<script>^zul.db.Renderer.cellHTML = null</script>', 'client-api', 'DOM'],
  ['<div xmlns:w="client" ^w:domClass_="function () {}"/>', 'client-api', 'extend its class'],
  ['<div onClick="Clients.^evalJavaScript(self.getId())"/>', 'computed-script', 'literals'],
])('%s is a warning', async (source, code, advice) => {
  const result = await check(source);
  expect(result.diagnostics).toMatchObject([{ code, severity: 'warning', column: result.column }]);
  expect(result.diagnostics[0].message).toContain(advice);
  expect(result.code).toContain('export default');
});

test.each([
  '<button forward="onClick="/>',
  '<button onSave="self.label = null;"/>',
  '<zk><div id="a" if="${x}"/><div id="a" unless="${x}"/><window><div id="a"/></window></zk>',
  '<include src="loop.zul" if="${again}"/>',
])('%s is fine', async (source) => {
  expect((await check(source)).diagnostics).toEqual([]);
});

test('one run reports every mistake, in order', async () => {
  const { diagnostics } = await check(
    '<zk>\n<buton/>\n<label valeu="${"/>\n<div apply="A"/>\n<label value="${1 +}"/></zk>',
  );
  expect(diagnostics.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
});

describe('with preview', () => {
  test('what is missing is a warning', async () => {
    const { diagnostics } = await check('<fancy apply="a.B"><include src="absent.zul"/></fancy>', {
      preview: true,
    });
    expect(diagnostics.map(({ severity }) => severity)).toEqual(['warning', 'warning', 'warning']);
  });

  test('a mistake is still an error', async () => {
    expect((await check('<button lable="a"/>', { preview: true })).diagnostics[0].severity).toBe('error');
  });
});

test('a page of 5 MB compiles', async () => {
  const { diagnostics, code } = await check(
    `<zk>${'<div sclass="line"><label value="Row ${1 + 1}"/></div>\n'.repeat(95_000)}</zk>`,
  );
  expect(diagnostics).toEqual([]);
  expect(code.split('new Label').length).toBe(95_001);
});
