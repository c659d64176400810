import { describe, expect, test } from 'vitest';
import { compiledSite } from '../../test/compiled.js';

const script = (code, language = 'java') => `<zscript language="${language}"><![CDATA[${code}]]></zscript>`;

describe('a setting ships only if code reads it by name', () => {
  const names = [
    'password',
    'smtp.password',
    'smtp.host',
    'org.zkoss.zul.upload.secret',
    'org.zkoss.zul.grid.autohidePaging',
  ];
  const settings = names.map(
    (name) => `<library-property><name>${name}</name><value>v</value></library-property>`,
  );
  const shipped = async (files) => {
    const { units, diagnostics } = await compiledSite({
      'WEB-INF/zk.xml': `<zk>${settings.join('')}</zk>`,
      ...files,
    });
    const all = [...units.values()].flatMap(({ provisions }) => provisions.settings.map(({ name }) => name));
    expect(all).toContain(names.at(-1));
    return [...all.filter((name) => name !== names.at(-1)), ...diagnostics.map(({ code }) => code)];
  };
  const LIBRARY = 'import org.zkoss.lang.Library;';

  test.each([
    [
      'an id and a comment',
      { 'index.zul': `<zk><textbox id="password"/>${script('// smtp.password\npassword.getValue();')}</zk>` },
      [],
    ],
    ['a key of a map', { 'index.zul': script('new java.util.HashMap().put("password", "smtp.host");') }, []],
    [
      'a call',
      { 'index.zul': script(`${LIBRARY} Library.getProperty("smtp.host", "password");`) },
      ['smtp.host'],
    ],
    [
      'EL',
      {
        'index.zul': `<?taglib uri="http://www.zkoss.org/dsp/web/core" prefix="c"?><label value="\${c:property('smtp.host')}"/>`,
      },
      ['smtp.host'],
    ],
    [
      'a Java constant of another file',
      {
        'index.zul': script(`${LIBRARY} Library.getProperty(Keys.HOST);`),
        'Keys.java':
          'public interface Keys { String SMTP = "smtp."; String HOST = SMTP + "host"; String PASSWORD = SMTP + "password"; }',
      },
      ['smtp.host'],
    ],
    [
      'a TypeScript constant of another file',
      {
        'index.zul': '<div apply="./main.ts"/>',
        'main.ts':
          "import { Library } from 'zulc/runtime'; import * as keys from './all.js'; export default class { host = Library.getProperty(keys.KEYS.host); }",
        'all.ts': "export * from './keys.js';",
        'keys.ts': "export const KEYS = { host: 'smtp.host', password: 'smtp.password' } as const;",
      },
      ['smtp.host'],
    ],
    [
      'a method that passes the name on',
      {
        'index.zul': script('Config.text("smtp.host");'),
        'Config.java': `${LIBRARY} public class Config {
          public static String text(String key) { return Library.getProperty(key); }
          public static String forServer() { return text("smtp.password"); }
        }`,
      },
      ['smtp.host'],
    ],
    [
      'a loop over names',
      {
        'index.zul': script(
          `${LIBRARY} for (String key : new String[] { "smtp.host" }) Library.getProperty(key);`,
        ),
      },
      ['smtp.host'],
    ],
    [
      'a name that is put together',
      { 'index.zul': script(`${LIBRARY} Library.getProperty("smtp." + arg.get("k"));`) },
      ['computed-setting'],
    ],
  ])('%s', async (_, files, expected) => expect(await shipped(files)).toEqual(expected));
});

describe('a page ships only if a path may name it', () => {
  const PAGES = { 'edit.zul': '<div/>', 'parts/a.zul': '<div/>', 'WEB-INF/admin/edit.zul': '<div/>' };
  const shipped = async (files) => {
    const { files: all, diagnostics } = await compiledSite({ ...PAGES, ...files });
    return [...all.filter((file) => file in PAGES).sort(), ...diagnostics.map(({ code }) => code)];
  };
  const opener = (path) => `import org.zkoss.zk.ui.*; public class Opener {
    public static void open(String path) { Executions.createComponents(path, null, null); }
    public static void edit() { open(${path}); }
  }`;

  test.each([
    ['a comment', { 'index.zul': script('// createComponents(name + ".zul", null, null);\nint x = 1;') }, []],
    ['a redirect', { 'index.zul': script('Executions.sendRedirect("/edit.zul");') }, []],
    [
      'a path from the root',
      { 'index.zul': script("const path = '/edit.zul';", 'typescript') },
      ['edit.zul'],
    ],
    ['a literal folder', { 'index.zul': '<include src="/parts/${param.p}.zul"/>' }, ['parts/a.zul']],
    [
      'any path',
      { 'index.zul': '<include src="${param.p}"/>' },
      [...Object.keys(PAGES).sort(), 'private-pages'],
    ],
    [
      'what callers pass',
      { 'index.zul': script('Opener.edit();'), 'Opener.java': opener('"/edit.zul"') },
      ['edit.zul'],
    ],
    [
      'what a caller computes',
      { 'index.zul': script('Opener.edit();'), 'Opener.java': opener('String.valueOf(1)') },
      [...Object.keys(PAGES).sort(), 'private-pages'],
    ],
  ])('%s', async (_, files, expected) => expect(await shipped(files)).toEqual(expected));
});

describe('icons', () => {
  test('only those that a page names get CSS, by new and old names', async () => {
    const { code } = await compiledSite({
      'index.zul': `<zk><!-- z-icon-bell --><button iconSclass="z-icon-star-o z-icon-2x"/>
        <span sclass="z-icon-house z-icon-mine z-icon-constructor"/></zk>`,
    });
    expect(code.match(/\.z-icon-[\w-]+/g)).toEqual(['.z-icon-star-o', '.z-icon-2x', '.z-icon-house']);
  });

  test.each([
    ['<a iconSclass="z-icon-star"/>', false],
    [`<a iconSclass="@load(on ? 'z-icon-star' : 'z-icon-bell')"/>`, false],
    [script("const STAR = 'z-icon-star'; a.iconSclass = STAR;", 'typescript'), false],
    ['<a sclass="z-icon-${name}"/>', true],
    ['<a iconSclass="@load(each.icon)"/>', true],
    [script('a.iconSclass = item.icon;', 'typescript'), true],
    [script('a.setIconSclass(item.getIcon());'), true],
  ])('the rest load on demand for %s: %s', async (source, isNeeded) => {
    expect((await compiledSite({ 'index.zul': source })).code.includes('loadIconsOnDemand()')).toBe(isNeeded);
  });
});

test('a property that is declared to have no effect is reported with its reason', async () => {
  const { diagnostics } = await compiledSite({
    'index.zul': '<zk>\n<chart threeD="true"/><chart threeD="@load(a)"/></zk>',
  });
  expect(diagnostics).toMatchObject([
    { code: 'no-effect', severity: 'warning', line: 2, column: 8, message: expect.stringContaining('flat') },
    { code: 'no-effect', column: 30 },
  ]);
});
