import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compileReachable } from '../../dist/src/compile.js';
import { Program } from '../../dist/src/link/program.js';
import { Project } from '../../dist/src/project/project.js';
import { makeFolder } from '../../test/files.js';

async function compiled(files, options = {}) {
  const root = makeFolder(files);
  const units = [];
  const pages = [join(root, 'page.zul')];
  const program = new Program(new Project({ root, ...options }), () => pages);
  // These tests are about translating, so no member is left out.
  for (const path of Object.keys(files)) if (path.endsWith('.java')) program.expose(join(root, path));
  for await (const [file, unit] of compileReachable(program, pages)) {
    units.push({ name: file.slice(root.length + 1), ...unit });
  }
  return units;
}

async function problems(files, options) {
  const diagnostics = (await compiled(files, options)).flatMap((unit) => unit.diagnostics);
  return diagnostics.map(
    ({ line, column, severity, code, message }) => `${line}:${column} ${severity} ${code} ${message}`,
  );
}

const script = (code) => ({
  'page.zul': `<zk><label id="out"/>\n<zscript><![CDATA[\n${code}\n]]></zscript></zk>`,
});

describe('in a script', () => {
  test.each([
    ['here: int n;', /^3:1 error java-syntax .*label/],
    ['new Integer();', /^3:\d error java-unknown-member .*constructor with 0/],
    ['int n = ;', /^3:7 error java-syntax/],
    ['int f(int return) { return 0; }', /^3:11 error java-syntax .*keyword/],
    ['twice(x) { return x + ; }', /^3:22 error java-syntax/],
    ["alert('text');", /^3:7 error java-syntax .*double quotes/],
    ['out.setVlaue("x");', /^3:5 error java-unknown-member Label has no method setVlaue.*"setValue"/],
    ['out.vlaue = "x";', /^3:5 error java-unknown-member .*"value"/],
    ['new Label("a", "b", "c");', /^3:5 error java-unknown-member .*constructor with 3/],
    ['Math.cube(2);', /^3:6 error java-unknown-member/],
    ['Executions.getCurrent().isUserInRole("a");', /^3:25 error no-back-end /],
    ['new Nowhere();', /^3:5 error java-unknown-class The class Nowhere/],
    ['new File("a").exists();', /^3:5 error java-needs-server File .*files/],
    ['Thread.sleep(5);', /^3:1 error java-needs-server .*threads/],
    ['out.getClass().getMethod("x");', /^3:16 error java-needs-server .*reflection/],
    [
      'Executions.createComponentsDirectly(out.value, null, out, null);',
      /^3:1 error java-unsupported Markup/,
    ],
    [`int n = ${'('.repeat(5000)}1${')'.repeat(5000)};`, /java-syntax .*nested too deeply/],
  ])('mistake %# is reported at its place', async (code, expected) => {
    expect(await problems(script(code))).toEqual([expect.stringMatching(expected)]);
  });

  test('a long chain of operators is translated', async () => {
    expect(await problems(script(`String text = out.value${' + out.value'.repeat(400)};`))).toEqual([]);
  });
});

describe('in a class', () => {
  const files = {
    'page.zul': '<div apply="demo.Orders"/>',
    'demo/Orders.java': `package demo;
      public class Orders extends org.zkoss.zk.ui.select.SelectorComposer { int count = new Dao().count(); }`,
    'demo/Dao.java': `package demo;
import java.sql.*;
public class Dao {
  int count() { return DriverManager.getConnection("x").createStatement().getMaxRows(); }
}`,
    'demo/Unused.java': 'not even Java',
  };

  test('what needs a server is one error, which names the class to replace', async () => {
    expect(await problems(files)).toEqual([
      expect.stringMatching(/^4:24 error java-needs-server .*database.*Dao\.ts/),
    ]);
  });

  test('under preview it is a warning', async () => {
    expect(await problems(files, { preview: true })).toEqual([expect.stringMatching(/^4:24 warning/)]);
  });

  test('a TypeScript file takes the place of the class, and only what pages reach is translated', async () => {
    const units = await compiled({ ...files, 'demo/Dao.ts': 'export class Dao { count() { return 1; } }' });
    expect(units.map(({ name, diagnostics }) => [name, diagnostics])).toEqual([
      ['page.zul', []],
      [join('demo', 'Orders.java'), []],
      [join('demo', 'Dao.ts'), []],
    ]);
  });

  test('a method that the replacement lacks is an error in its caller', async () => {
    expect(
      await problems({ ...files, 'demo/Dao.ts': 'export class Dao { counts() { return 1; } }' }),
    ).toEqual([expect.stringMatching(/^2:\d+ error java-unknown-member Dao has no method count/)]);
  });

  test('a Spring bean that nothing makes is pointed out', async () => {
    const wired = `package demo; import org.zkoss.zk.ui.select.annotation.*;
      @VariableResolver(org.zkoss.zkplus.spring.DelegatingVariableResolver.class) public class Orders { @WireVariable Dao dao; }`;
    expect(await problems({ ...files, 'demo/Orders.java': wired })).toEqual([
      expect.stringMatching(/warning java-spring-bean .*"dao"/),
    ]);
  });

  test.each([
    [
      'int half() { return none().get(0) / 2; } <T> java.util.List<T> none() { return null; }',
      /java-uninferred-type The operator \//,
    ],
    [
      'void f(int n) {} void f(String s) {} <T> T any() { return null; } void g() { f(any()); }',
      /java-uninferred-type .*overloads of f/,
    ],
    [
      'void clear(String... all) { all[0] = null; } void f(String[] names) { clear(names); }',
      /java-unsupported .*variadic/,
    ],
    ['Object f(java.math.BigDecimal d) { return d.toEngineeringText(); }', /java-unknown-member BigDecimal/],
    ['Object f(java.text.NumberFormat n) { return n.fromat(1); }', /java-unknown-member .*"format"/],
    ['Object f() { return java.util.ResourceBundle.getBundle("db"); }', /java-needs-server .*"db.password"/],
  ])('what cannot keep its meaning is refused: %s', async (members, expected) => {
    const sources = {
      'demo/Orders.java': `package demo; public class Orders { ${members} }`,
      'db.properties': 'db.password=x',
    };
    expect(await problems({ ...files, ...sources })).toEqual([expect.stringMatching(expected)]);
  });

  test('an injected field that no bean fills is refused', async () => {
    const injected = 'package demo; public class Orders {\n@Autowired Object dao; }';
    expect(await problems({ ...files, 'demo/Orders.java': injected })).toEqual([
      expect.stringMatching(/^2:\d+ .*no one bean/),
    ]);
  });
});

test('a page without Java imports nothing for it', async () => {
  const [{ code }] = await compiled({ 'page.zul': '<label value="${1 + 2}"/>' });
  expect(code).toContain('Label');
  expect(code).not.toContain('runtime/java');
});
