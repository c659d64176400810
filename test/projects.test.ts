import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Project } from '../dist/src/project/project.js';
import { checkProject } from '../dist/src/tooling/work-list.js';
import { expectErrors, newTab, openUrl, serveFolder } from './browser.js';
import { start, PROJECT, zulc } from './cli.js';
import { compiledSite } from './compiled.js';
import { makeFolder } from './files.js';

const POM = (inside = '') => `<project><modelVersion>4.0.0</modelVersion>${inside}</project>`;
const BOUND = `<label viewModel="@id('vm') @init('demo.Beds')" value="@load(vm.total)"/>`;
const beds = (total) => `package demo; public class Beds { public Object getTotal() { return ${total}; } }`;
const GARDEN = `package demo; @org.springframework.stereotype.Service public class Garden {
  @org.springframework.beans.factory.annotation.Autowired org.springframework.jdbc.core.JdbcTemplate db;
  public int count() { return db.queryForObject("select 1", Integer.class); }
  public java.util.List<String> getNames() { return db.queryForList("select 2", String.class); } }`;
const latin1 = (text) => Buffer.from(text, 'latin1');
const codesOf = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

describe('the layout of a project', () => {
  test.each([
    [
      'Maven modules',
      /Maven project of 3 modules.*web root +site.src.main.webapp/s,
      {
        'pom.xml': POM('<modules><module>site</module><module>logic</module></modules>'),
        'site/pom.xml': POM(),
        'site/src/main/webapp/page.zul': BOUND,
        'site/src/main/java/demo/Beds.java': beds('Tools.four()'),
        'logic/pom.xml': POM(),
        'logic/src/main/java/demo/Tools.java':
          'package demo; public class Tools { static int four() { return 4; } }',
      },
    ],
    [
      'Gradle modules',
      /Gradle project.*logic.src.main.java/s,
      {
        'settings.gradle': "include 'site', 'logic'",
        'site/build.gradle': "plugins { id 'war' }",
        'site/src/main/webapp/page.zul': BOUND,
        'logic/build.gradle': '',
        'logic/src/main/java/demo/Beds.java': beds('4'),
      },
    ],
    [
      'a web root without WEB-INF',
      /web root +src.main.webapp/,
      {
        'pom.xml': POM(),
        'src/main/webapp/page.zul': '<include src="/parts/head.zul"/>',
        'src/main/webapp/parts/head.zul': '<label/>',
      },
    ],
    [
      'a declared encoding',
      /ISO-8859-1/i,
      {
        'pom.xml': POM(
          '<properties><project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties>',
        ),
        'src/main/webapp/page.zul': BOUND,
        'src/main/java/demo/Beds.java': latin1(beds('"é"')),
      },
    ],
  ])('is found from the top folder: %s', (_, said, files) => {
    const { stdout, stderr } = zulc(makeFolder(files), 'check', '.');
    expect(stdout + stderr).toMatch(said);
    expect(stdout).toContain('0 errors, 0 warnings');
  });

  test("Spring Boot's static folder is served at the root, and built", async () => {
    const root = makeFolder({
      'pom.xml': POM(),
      'src/main/resources/web/page.zul': '<zk><style src="/css/garden.css"/><label value="a"/></zk>',
      'src/main/resources/static/css/garden.css': '.z-label { color: red }',
    });
    const { url, stop } = await start(root, [join(PROJECT, 'dist/cli/main.js'), 'dev', '.', '--port', '0']);
    const served = await fetch(`${url}css/garden.css`, { headers: { accept: 'text/css' } });
    expect(await served.text()).toContain('red');
    await stop();
    expect(zulc(root, 'build', '.', '--out-dir', 'site').status).toBe(0);
    expect(readFileSync(join(root, 'site/css/garden.css'), 'utf8')).toContain('red');
  });
});

describe('what blocks a page', () => {
  const tools = (body) => `package demo; public class Tools { static int four() { return 4; } ${body} }`;
  const DUMP = 'static int dump() { new java.io.FileWriter("a"); return 1; }';

  test('a method that cannot run blocks only where it is reached', async () => {
    const site = (call) =>
      compiledSite({ 'index.zul': BOUND, 'demo/Beds.java': beds(call), 'demo/Tools.java': tools(DUMP) });
    expect(codesOf(await site('Tools.four()'))).toEqual([]);
    expect(codesOf(await site('Tools.dump()'))).toEqual(['error java-needs-server']);
  });

  test('a listener that needs a server is left out with a warning', async () => {
    const site = await compiledSite({
      'index.zul': '<label/>',
      'WEB-INF/zk.xml': '<zk><listener><listener-class>demo.Start</listener-class></listener></zk>',
      'demo/Start.java': `package demo; public class Start implements org.zkoss.zk.ui.util.WebAppInit {
        public void init(org.zkoss.zk.ui.WebApp app) { new java.io.File("a").delete(); } }`,
    });
    expect(codesOf(site)).toEqual(['warning server-only']);
  });

  test.each([
    ['getBean', BOUND, beds('((Garden) org.zkoss.zkplus.spring.SpringUtil.getBean("garden")).count()')],
    [
      "a page's resolver",
      `<?variable-resolver class="org.zkoss.zkplus.spring.DelegatingVariableResolver"?>${BOUND}`,
      'package demo; public class Beds { @org.zkoss.zk.ui.select.annotation.WireVariable Garden garden; public int getTotal() { return garden.count(); } }',
    ],
  ])('a bean that needs a database blocks the page that gets it by %s', async (_, page, source) => {
    const root = makeFolder({ 'index.zul': page, 'demo/Beds.java': source, 'demo/Garden.java': GARDEN });
    const { diagnostics, pagesReaching } = await checkProject(new Project({ root }), [
      join(root, 'index.zul'),
    ]);
    expect(diagnostics[0]).toMatchObject({ severity: 'error', file: join(root, 'demo/Garden.java') });
    expect(pagesReaching(diagnostics[0].file)).toEqual([join(root, 'index.zul')]);
  });

  test('a view model that names no bean is reported', async () => {
    const files = { 'WEB-INF/web.xml': '<web-app/>', 'demo/Garden.java': GARDEN };
    const site = await compiledSite({ ...files, 'index.zul': `<div viewModel="@id('vm') @init(gardn)"/>` });
    expect(codesOf(site)).toEqual(['warning java-spring-bean']);
  });

  test('the advice names the TypeScript file that lacks a method', async () => {
    const { diagnostics } = await compiledSite({
      'index.zul': BOUND,
      'demo/Beds.java': beds('new Garden().count()'),
      'demo/Garden.java': GARDEN,
      'demo/Garden.ts': 'export class Garden { water(): void {} }',
    });
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringContaining('Add count() to Garden.ts.'),
    ]);
  });

  test('a byte that is not UTF-8 is a warning', async () => {
    const site = await compiledSite({ 'index.zul': BOUND, 'demo/Beds.java': latin1(`// é\n${beds('"ü"')}`) });
    expect(codesOf(site)).toEqual(['warning legacy-encoding']);
    expect(site.code).toContain('ü');
  });

  test.each([
    ['a huge class', { 'index.zul': BOUND, 'demo/Beds.java': beds('1 + '.repeat(1_300_000) + 1) }, /million/],
    [
      'a deep script',
      { 'index.zul': `<zscript language="JavaScript">${'['.repeat(20_000)}</zscript>` },
      /deeply/,
    ],
    [
      'a class that extends itself',
      {
        'index.zul': BOUND,
        'demo/Beds.java': 'package demo; public class Beds extends Lawn {} class Lawn extends Beds {}',
      },
      /own ancestor/,
    ],
  ])('%s is refused', async (_, files, words) => {
    expect((await compiledSite(files)).diagnostics[0]).toMatchObject({
      severity: 'error',
      message: expect.stringMatching(words),
    });
  });
});

describe('the work list', () => {
  const broken = (name) =>
    `package demo; public class ${name} { public ${name}() { new java.io.File("a"); } }`;
  const page = (name) => `<div viewModel="@id('vm') @init('demo.${name}')"/>`;
  let root;
  beforeAll(() => {
    root = makeFolder({
      'a.zul': page('Rare'),
      'b.zul': page('Common'),
      'c.zul': page('Common'),
      'd.zul': '<label/>',
      'demo/Rare.java': broken('Rare'),
      'demo/Common.java': broken('Common'),
      'demo/Garden.java': GARDEN,
    });
  });

  test('ends with the ready pages, and the classes by the pages that each frees', () => {
    expect(zulc(root, 'check', '.').stdout).toMatch(
      /1 of 4 pages are ready.*2 +2 +demo.Common.*1 +1 +demo.Rare\.java\n$/s,
    );
  });

  test('gives each diagnostic its pages in JSON', () => {
    const { stdout } = zulc(root, 'check', '.', '--format', 'json');
    const listed = JSON.parse(stdout);
    expect((listed.diagnostics ?? listed).map(({ pages }) => pages.length).toSorted()).toEqual([1, 2]);
  });

  test('migrate says the same, and keeps a getter that must be ported a method', () => {
    const out = join(makeFolder(), 'out');
    const { stdout } = zulc(root, 'migrate', '.', '--out-dir', out);
    expect(stdout).toContain('1 of 4 pages');
    expect(readFileSync(join(out, 'demo/Garden.ts'), 'utf8')).toContain('getNames()');
  });
});

describe('label files', () => {
  const site = (files) => compiledSite({ 'index.zul': '<label value="${labels.a}"/>', ...files });

  test('a location that does not exist is reported', async () => {
    const config =
      '<zk><system-config><label-location>/WEB-INF/lables.properties</label-location></system-config></zk>';
    expect(codesOf(await site({ 'WEB-INF/zk.xml': config }))).toEqual(['warning missing-labels']);
  });

  test('references that multiply are cut short', async () => {
    const lines = Array.from({ length: 20 }, (_, at) => `a${at}=${`\${a${at + 1}}`.repeat(3)}`);
    const files = { 'WEB-INF/zk-label.properties': [...lines, 'a20=x', 'a=x'].join('\n') };
    expect(codesOf(await site(files))).toEqual(['error label-too-long']);
  });

  test("another language's legacy encoding blocks nothing", async () => {
    const files = {
      'WEB-INF/zk-label.properties': 'a=tea',
      'WEB-INF/zk-label_fr.properties': latin1('a=thé'),
    };
    const compiled = await site(files);
    expect(codesOf(compiled)).toEqual(['warning legacy-encoding']);
    expect(compiled.code).toContain('thé');
  });
});

describe('in the browser', () => {
  const PROBES = {
    request: [
      'HttpServletRequest http = (HttpServletRequest) Executions.getCurrent().getNativeRequest(); Sessions.getCurrent().setAttribute("who", "me");',
      'http.getParameter("q") + http.getSession().getAttribute("who") + http.getContextPath()',
      'mossme',
    ],
    bean: [
      '',
      'SpringUtil.getBean("bakery", Bakery.class).getName() + SpringUtil.getApplicationContext().getBean(Bakery.class).getName()',
      'RyeRye',
    ],
    context: ['org.slf4j.MDC.put("bed", "north");', 'org.slf4j.MDC.get("bed")', 'north'],
    region: [
      'Borderlayout frame = new Borderlayout(); frame.appendChild(new West()); frame.getWest().setCollapsible(true);',
      'frame.getWest().isCollapsible()',
      'true',
    ],
    arguments: [
      'Execution now = Executions.getCurrent(); now.pushArg(Map.of("a", 1)); Object inner = now.getArg().get("a"); now.popArg();',
      'inner + " " + now.getArg().get("a")',
      '1 null',
    ],
    small: [
      '',
      '(new Columns() instanceof org.zkoss.zul.impl.HeadersElement) + " " + new org.zkoss.util.Pair<>(1, 2).getY()',
      'true 2',
    ],
    members: [
      'Map<String, Integer> map = new HashMap<>(Map.of("a", 1)); map.replace("a", 2);',
      'map.get("a") + " " + java.sql.Date.valueOf("2020-03-04").toLocalDate()',
      '2 2020-03-04',
    ],
  };
  const IMPORTS =
    'java.util javax.servlet.http org.zkoss.zk.ui org.zkoss.zul org.zkoss.zkplus.spring'.replace(
      /\S+/g,
      'import $&.*;',
    );
  const methods = Object.entries(PROBES).map(
    ([name, [steps, value]]) => `public String ${name}() { ${steps} return "" + ${value}; }`,
  );
  let url;
  beforeAll(async () => {
    const root = makeFolder({
      'probes.zul': `<div viewModel="@id('vm') @init(probe)">
        ${Object.keys(PROBES)
          .map((name) => `<label value="@init(vm.${name}())"/>`)
          .join('')}
        <button label="Tell" onClick="@command('tell')"/>
      </div>`,
      'demo/Bakery.java':
        'package demo; @org.springframework.stereotype.Service public class Bakery { public String getName() { return "Rye"; } }',
      'demo/Probe.java': `package demo; ${IMPORTS} @org.springframework.stereotype.Component("probe") public class Probe {
        ${methods.join('\n')}
        @org.zkoss.bind.annotation.Command public void tell() { org.zkoss.zhtml.Messagebox.show("Watered"); } }`,
      'broken.zul': BOUND,
      'demo/Beds.java': 'package demo; public class Beds { int total = Disk.size(); }',
      'demo/Disk.java':
        'package demo; class Disk { static int size() { return new java.io.File("a").hashCode(); } }',
      'labels.zul': `<div><label id="all" value="\${labels.menu.file.open}|\${labels.menu.title}|\${labels.path}|\${labels.folder}|\${labels.next}"/>
        <button label="German"><attribute name="onClick">
          Clients.reloadMessages(Locale.GERMAN); org.zkoss.util.resource.Labels.reset();
        </attribute></button>
        <button label="Show" onClick='all.setValue(org.zkoss.util.resource.Labels.getLabel("next"))'/></div>`,
      'WEB-INF/zk-label.properties':
        'menu. {\nfile. {\nopen=Open\n}\ntitle=Title\n}\npath=C:\\temp\\new\nfolder=D:\\data\\\nnext=Next\n',
      'WEB-INF/zk-label_de.properties': 'next=Weiter',
    });
    url = await serveFolder(root, {}, false);
  });

  test('a view model that is a bean has the request, the session, other beans and small classes', async () => {
    const tab = await openUrl(`${url}probes.zul?q=moss`);
    expect(await tab.locator('.z-label').allTextContents()).toEqual(
      Object.values(PROBES).map(([, , shown]) => shown),
    );
    await tab.getByText('Tell').click();
    await tab.getByText('Watered').waitFor();
  });

  test('a static call of a class with a mistake shows that mistake', async () => {
    expectErrors();
    const tab = await newTab();
    await tab.goto(`${url}broken.zul`);
    expect(await tab.locator('vite-error-overlay .message-body').innerText()).toContain('java.io.File');
  });

  test('labels have groups and plain backslashes, and change language without a page load', async () => {
    const tab = await openUrl(`${url}labels.zul`);
    const shown = () => expect.poll(() => tab.locator('.z-label').textContent());
    await shown().toBe('Open|Title|C:\\temp\\new|D:\\data\\|Next');
    await tab.getByText('German').click();
    await tab.getByText('Show').click();
    await shown().toBe('Weiter');
  });
});
