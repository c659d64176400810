import { describe, expect, test } from 'vitest';
import { expectErrors, openUrl, openZul, serveFolder } from './browser.js';
import { makeFolder } from './files.js';
import { click, expectLabels, typescript } from './page-text.js';

const TYPESCRIPT = '<?page zscriptLanguage="typescript"?>';

describe('shadow elements', () => {
  test('put their content among the children of the component around them', async () => {
    const page = await openZul(`<div id="host">
      <apply template="pair" left="a"/>
      <template name="pair"><label value="\${left}"/><label value="\${arg.left}!"/></template>
      <forEach begin="1" end="2" var="n"><if test="\${n gt 1}"><label value="n=\${n}"/></if></forEach>
      <choose><when test="false">no</when><otherwise><label value="\${host.children.size()}"/></otherwise></choose>
    </div>`);
    await expectLabels(page, ['a', 'a!', 'n=2', '4']);
  });

  test('a page is applied by its URI or as a tag of its own', async () => {
    const markup =
      '<?component name="card" templateURI="card.zul" tone="plain"?><div><card/><apply templateURI="card.zul" tone="loud"/></div>';
    await expectLabels(await openZul(markup, { 'card.zul': '<label value="${tone}"/>' }), ['plain', 'loud']);
  });
});

describe('other pages', () => {
  test('one whose path is computed is loaded when it is included', async () => {
    const files = { 'views/a.zul': '<label value="A"/>', 'views/b.zul': '<label value="B"/>' };
    const page = await openZul(`<zk><variables name="b"/><include src="views/\${name}.zul"/></zk>`, files);
    await expectLabels(page, ['B']);
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    expect(loaded.filter((name) => name.includes('/views/'))).toEqual([expect.stringContaining('b.zul')]);
  });

  test('pages that include each other without end stop with an error', async () => {
    const errors = expectErrors();
    await openZul('<include src="page.zul" if="${true}"/>', { 'other.zul': '<zk/>' });
    expect(errors.join()).toContain('more than 100 deep');
  });

  test('literal markup in a script is compiled with the page', async () => {
    const page = await openZul(
      `<div>${typescript("Executions.createComponentsDirectly('<label value=\"${arg.n + 1}\"/>', 'zul', self, { n: 1 });")}</div>`,
    );
    await expectLabels(page, ['2']);
  });

  test('a composition moves each piece into its place in the template', async () => {
    const files = { 'layout.zul': '<div>top<div self="@insert(body)"/>end</div>' };
    const page = await openZul(
      '<?init class="org.zkoss.zk.ui.util.Composition" arg0="/layout.zul"?><label self="@{define(body)}" value="middle"/>',
      files,
    );
    await expectLabels(page, ['top', 'middle', 'end']);
  });
});

describe('directives', () => {
  test('reach the head and the root element, and leave with the page', async () => {
    const head =
      '<?link rel="stylesheet" href="/a.css"?><?meta name="topic" content="${1 + 1}"?><?root-attributes lang="de"?><?style content=".z-label { margin-left: 3px }"?>';
    const page = await openZul(`${head}<label value="a"/>`, { 'a.css': '.z-label { color: rgb(1, 2, 3) }' });
    expect(
      await page
        .locator('.z-label')
        .evaluate((label) => [getComputedStyle(label).color, getComputedStyle(label).marginLeft]),
    ).toEqual(['rgb(1, 2, 3)', '3px']);
    expect([
      await page.getAttribute('meta[name=topic]', 'content'),
      await page.getAttribute('html', 'lang'),
    ]).toEqual(['2', 'de']);
    await page.evaluate(() => zul.page.destroy());
    expect(await page.locator('link[rel=stylesheet], meta[name=topic]').count()).toBe(0);
  });

  test('the page waits for an async initiator', async () => {
    const files = {
      'Load.ts': `export class Load { async doInit(page, args) { await null; page.setAttribute('user', args.get('name')); } }`,
    };
    await expectLabels(await openZul('<?init class="Load" name="ada"?><label value="${user}"/>', files), [
      'ada',
    ]);
  });

  test('forward goes to the other page', async () => {
    const url = await serveFolder(
      makeFolder({
        'a.zul': '<zk/>',
        'b.zul': '<?forward uri="c.zul" if="${empty param.stay}"?><label value="b"/>',
        'c.zul': '<label value="c"/>',
      }),
    );
    const page = await openUrl(`${url}b.zul?stay=1`);
    await expectLabels(page, ['b']);
    await page.goto(`${url}b.zul`);
    await expectLabels(page, ['c']);
  });

  test('functions come from a tag library of the project or from a mapper', async () => {
    const files = {
      'WEB-INF/my.tld':
        '<taglib><function><name>twice</name><function-class>Sums</function-class><function-signature>int double(int)</function-signature></function></taglib>',
      'Sums.ts':
        'export class Sums { static double(n) { return n + n; } resolveFunction(prefix, name) { return () => `${prefix}-${name}`; } }',
    };
    const page = await openZul(
      `<?taglib uri="/WEB-INF/my.tld" prefix="m"?><?function-mapper class="Sums"?><label value="\${m:twice('4')} \${a:b()}"/>`,
      files,
    );
    await expectLabels(page, ['8 a-b']);
  });
});

describe("a project's configuration", () => {
  test('gives properties, style sheets, listeners and tags to every page', async () => {
    const files = {
      'WEB-INF/zk.xml': `<zk><library-property><name>shop</name><value>Corner</value></library-property>
        <desktop-config><theme-uri>/site.css</theme-uri></desktop-config><listener><listener-class>Start</listener-class></listener></zk>`,
      'WEB-INF/lang-addon.xml':
        '<language-addon><component><component-name>note</component-name><macro-uri>/WEB-INF/note.zul</macro-uri></component></language-addon>',
      'WEB-INF/note.zul': '<label value="${arg.text}"/>',
      'Start.ts': `export class Start { async init(app) { await null; app.setAttribute('started', 'yes'); } doAfterCompose(root) { root.tooltiptext = 'seen'; } }`,
      'site.css': '.z-label { color: rgb(4, 5, 6) }',
    };
    const page = await openZul(
      `<?taglib uri="http://www.zkoss.org/dsp/web/core" prefix="c"?><note text="\${c:property('shop')} \${started}"/>`,
      files,
    );
    await expectLabels(page, ['Corner yes']);
    expect(
      await page.locator('[title=seen] .z-label').evaluate((label) => getComputedStyle(label).color),
    ).toBe('rgb(4, 5, 6)');
  });

  test('a visitor loads the labels of one language, with their fallbacks', async () => {
    const files = {
      'WEB-INF/zk-label.properties': 'a=one\nb=two\nc=three',
      'WEB-INF/zk-label_de.properties': 'a=eins\r\nb=zwei',
      'WEB-INF/zk-label_de_CH.properties': '\ufeffa=eis',
      'WEB-INF/zk-label_fr.properties': 'a=un',
    };
    const page = await openZul('<label value="${labels.a} ${labels.b} ${labels.c}"/>', files, {
      locale: 'de-CH',
    });
    await expectLabels(page, ['eis zwei three']);
    expect(
      await page.evaluate(
        () =>
          performance.getEntriesByType('resource').filter(({ name }) => name.includes('.properties')).length,
      ),
    ).toBe(1);
  });
});

test('a star in a path chooses the file for the locale, else for the language, else the plain one', async () => {
  const parts = ['a', 'a_de', 'a_de_CH', 'b', 'b_de', 'c', 'c_fr'].map((name) => [
    `${name}.zul`,
    `<label value="${name}"/>`,
  ]);
  const page = await openZul(
    '<zk><include src="a*.zul"/><include src="/b*.zul"/><include src="c*.zul"/><a href="terms*.txt"/></zk>',
    { ...Object.fromEntries(parts), 'terms.txt': '', 'terms_de.txt': '' },
    { locale: 'de-CH' },
  );
  await expectLabels(page, ['a_de_CH', 'b_de', 'c']);
  expect(await page.getAttribute('.z-a', 'href')).toBe('terms_de.txt');
});

describe('HTML', () => {
  test('SVG inside native elements is SVG', async () => {
    const page = await openZul(
      '<n:svg xmlns:n="native" width="20" height="20"><n:circle r="${2 * 4}" cx="10" cy="10"/></n:svg>',
    );
    expect(await page.locator('circle').evaluate((circle) => circle.getBBox().width)).toBe(16);
  });

  test('a .zhtml page writes the whole document', async () => {
    const markup =
      '<html xmlns:z="zul" lang="fr"><head><title>Été</title></head><body class="wide"><p>a&nbsp;<z:label value="b"/></p></body></html>';
    const page = await openUrl(
      `${await serveFolder(makeFolder({ 'été page.zhtml': markup }))}été page.zhtml`,
    );
    expect([
      await page.title(),
      await page.textContent('body.wide p'),
      await page.getAttribute('html', 'lang'),
    ]).toEqual(['Été', 'a\u00a0b', 'fr']);
  });

  test('text from data stays text, and an address from data cannot be script', async () => {
    const page = await openZul(
      `<div xmlns:n="native"><variables text="&lt;b>x" url="javascript:go()"/><n:a href="\${url}">\${text}</n:a></div>`,
    );
    expect([await page.innerHTML('a'), await page.getAttribute('a', 'href')]).toEqual(['&lt;b&gt;x', '']);
  });
});

describe('client script', () => {
  test("that patches ZK's own widgets is left out, and the page works", async () => {
    const markup = `<zk><script src="patch.js"/><script>zk.afterLoad('zul.wgt', () => zul.wgt.Label); zk.$package('a');</script><label value="on"/></zk>`;
    await expectLabels(await openZul(markup, { 'patch.js': 'msgzul.EMPTY = "";' }), ['on']);
  });

  test('declares globals, and gets the values of expressions as data', async () => {
    const page = await openZul(`<zk xmlns:w="client" xmlns:n="native"><variables who="O'Neil&quot;" />
      <script>var count = \${1 + 1}; function greet() { total = ++count; return 'Hi \${who} ' + total; }</script>
      <button label="Widget" w:onClick="this.$f('out').setValue(greet() + this.getLabel())"/>
      <n:button onclick="zk.Widget.$('$out').setValue(this.textContent)">Native</n:button><label id="out"/></zk>`);
    await click(page, 'Widget');
    await expectLabels(page, [`Hi O'Neil" 3Widget`]);
    await click(page, 'Native');
    await expectLabels(page, ['Native']);
  });
});

describe('TypeScript in a page', () => {
  test('imports modules, sees components by id, and shares its variables', async () => {
    const page = await openZul(
      `${TYPESCRIPT}<div>${typescript("import { step } from './step.js'; let count: number = 1; async function add() { await null; count += step; }")}
      <label id="name" value="\${count}"/><button label="Add" onClick="await add(); name.value = [count, self.label, event.name].join()"/></div>`,
      { 'step.ts': 'export const step: number = 2;' },
    );
    await expectLabels(page, ['1']);
    await click(page, 'Add');
    await expectLabels(page, ['3,Add,onClick']);
  });
});

test('an error at run time names the page, the line and the expression', async () => {
  const errors = expectErrors();
  const page = await openZul('<zk>\n<label value="${[1][5]}"/></zk>');
  expect(await page.textContent('.z-error')).toMatch(/Index 5 .*\n.*page-\d+\.zul:2:15 \$\{\[1\]\[5\]\}/);
  expect(errors).toHaveLength(1);
});

test('with preview, code that counts on what is missing does not stop the page', async () => {
  const root = makeFolder({
    'a.zul':
      '<div><div apply="Chart"><fancy id="chart"/></div><label value="${[].get(0)}"/><label value="after"/></div>',
    'Chart.ts': "export class Chart { doAfterCompose(view) { view.getFellow('chart').addSeries(); } }",
  });
  await expectLabels(await openUrl(`${await serveFolder(root, { preview: true })}a.zul`), ['after']);
});

test('a Java class may name an annotation type of the project', async () => {
  const files = {
    'Marker.java': 'public @interface Marker {}',
    'Names.java': 'public class Names { public static String of() { return Marker.class.getSimpleName(); } }',
  };
  await expectLabels(await openZul('<?import Names?><label value="${Names.of()}"/>', files), ['Marker']);
});

test('with preview, what is missing is empty and its children still show', async () => {
  const root = makeFolder({
    'a.zul': `<fancy viewModel="@id('vm') @init('a.Vm')" size="3"><label value="@load(vm.x)"/><label value="kept"/><button label="Go" onClick="@command('go')"/></fancy>`,
  });
  const page = await openUrl(`${await serveFolder(root, { preview: true })}a.zul`);
  await click(page, 'Go');
  await expectLabels(page, ['kept']);
});
