import { expect, test } from 'vitest';
import { compiledSite } from '../../test/compiled.js';

/** Text that must ship is `KEPT_n` in the sources, and text that must not is `SECRET_n`. */
async function expectOnlyKept(files) {
  const { code, diagnostics } = await compiledSite(files);
  const marked = (text) => [...new Set(text.match(/(?:KEPT|SECRET)_\d+/g))].sort();
  expect(diagnostics).toEqual([]);
  expect(marked(code)).toEqual(marked(Object.values(files).join()).filter((word) => word.startsWith('KEPT')));
}

const BIND = 'import org.zkoss.bind.annotation.*;';
const viewModel = (content) => `<div viewModel="@id('vm') @init('Vm')">${content}</div>`;

test('a constant ships only if something names it', () =>
  expectOnlyKept({
    'index.zul': '<?import K?><label value="${K.TITLE}"/>',
    'K.java': `public class K {
      private static final String PREFIX = "KEPT_1";
      public static final String TITLE = PREFIX + "KEPT_2";
      private static final String API_KEY = "SECRET_1";
      public static final String PASSWORD = "SECRET_2";
      static final java.util.List<String> KEYS = java.util.Arrays.asList("SECRET_3");
      static class Vault { String key() { return "SECRET_4"; } }
    }`,
  }));

test('a method ships if Java calls it, however many calls away', () =>
  expectOnlyKept({
    'index.zul': '<div apply="Main"/>',
    'Main.java': `import org.zkoss.zk.ui.*; import org.zkoss.zk.ui.select.*; import static util.Texts.*;
      public class Main extends SelectorComposer<Component> {
        public void doAfterCompose(Component c) { Shape s = new Round(); c.setId(s.name() + first()); }
        public String adminPassword() { return "SECRET_1" + Mail.host(); }
      }`,
    'Shape.java': 'public interface Shape { String name(); }',
    'Round.java': `public class Round implements Shape {
        public String name() { return inner(); }
        private String inner() { return "KEPT_1"; }
        private String first() { return "SECRET_2"; }
        public String toString() { return "KEPT_2"; }
      }`,
    'Mail.java': 'public class Mail { static String host() { return "SECRET_3"; } }',
    'util/Texts.java': `package util; public class Texts {
        public static String first() { return java.util.stream.Stream.of("").map(Texts::second).findFirst().get(); }
        static String second(String s) { return "KEPT_3"; }
        public static String other() { return "SECRET_4"; }
      }`,
  }));

test('EL, commands, sorts and TypeScript reach members by name', () =>
  expectOnlyKept({
    'index.zul': viewModel(`<label value="@load(vm.title)"/><button onClick="@command('keep')"/>
      <listbox><listhead><listheader sort="auto(rank)"/></listhead></listbox><div apply="./Ts.ts"/>`),
    'Ts.ts': "import { Vm } from './Vm.java'; export default class { text = new Vm().fromTypeScript(); }",
    'Vm.java': `${BIND} public class Vm {
        private final String key = "SECRET_1";
        public String getKey() { return key; }
        public String getTitle() { return "KEPT_1"; }
        public String getRank() { return "KEPT_2"; }
        public String getOther() { return "SECRET_2"; }
        public String fromTypeScript() { return "KEPT_3"; }
        @Command("keep") public void save() { System.out.println("KEPT_4"); }
        @Command public void wipe() { System.out.println("SECRET_3"); }
        @Init public void start() { System.out.println("KEPT_5"); }
      }`,
  }));

test('a name that is computed keeps every member that it may be', () =>
  expectOnlyKept({
    'index.zul': viewModel(
      '<label value="@load(vm[param.column])"/><button onClick="@command(param.action)"/>',
    ),
    'Vm.java': `${BIND} public class Vm {
        public String getOther() { return "KEPT_1"; }
        @Command public void wipe() { System.out.println("KEPT_2"); }
        public String helper(int n) { return "SECRET_1"; }
      }`,
  }));

test('a first value that runs code of the project is made although nothing reads it', () =>
  expectOnlyKept({
    'index.zul': '<?import Unit?><label value="${Unit.ALL.size()}"/>',
    'Unit.java': `import java.util.*; public class Unit {
        public static final List<Unit> ALL = new ArrayList<>();
        static final Unit METRE = new Unit("KEPT_1");
        Unit(String name) { ALL.add(this); }
      }`,
  }));

test('what only a member that is left out needs is left out too, and cannot block a page', async () => {
  const { files, diagnostics } = await compiledSite({
    'index.zul': '<?import Tools?><label value="${Tools.twice(2)}"/>',
    'WEB-INF/admin.zul': '<label/>',
    'Tools.java': `public class Tools {
        public static int twice(int n) { return n * 2; }
        public static void dump() throws Exception { new java.io.FileWriter("x").close(); }
        public static void admin() { org.zkoss.zk.ui.Executions.createComponents("/WEB-INF/admin.zul", null, null); }
      }`,
  });
  expect(files).toEqual(['index.zul', 'Tools.java']);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
});
