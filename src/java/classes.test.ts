import { expect, test } from 'vitest';
import { expectErrors, openUrl, openZul, serveFolder } from '../../test/browser.js';
import { makeFolder, writeFiles } from '../../test/files.js';

const labels = (page) => page.locator('.z-label').allTextContents();

test('Java calls the TypeScript class that replaces another, with the types that Java declared', async () => {
  const page = await openZul(
    `<zk><zscript>
      demo.Dao dao = new demo.Dao();
      String text = dao.getTotal() / 2 + " " + dao.count() / 2 + " " + dao.findAll().get(1).getName();
    </zscript><label value="\${text}"/></zk>`,
    {
      'demo/Dao.java':
        'package demo; public abstract class Dao { abstract double getTotal(); abstract int count(); }',
      'demo/Dao.ts': `export class Dao {
        total = 5;
        count(): number { return 5; }
        findAll() { return [{ name: 'a' }, { name: 'b' }]; }
      }`,
    },
  );
  expect(await labels(page)).toEqual(['2.5 2 b']);
});

test("Lombok's members and a record's components are there for Java, EL and bindings", async () => {
  const page = await openZul(
    `<div viewModel="@id('vm') @init('demo.Shop')">
      <textbox value="@bind(vm.item.count)"/>
      <label value="@load(vm.item.price)"/><label value="@load(vm.summary)"/><label value="@load(vm.size.width)"/>
    </div>`,
    {
      'demo/Item.java': `package demo; import lombok.*;
        @Data @Builder @NoArgsConstructor @AllArgsConstructor
        public class Item { private int count; private double price; private boolean sold; }`,
      'demo/Shop.java': `package demo; import lombok.Getter;
        public class Shop {
          record Size(double width) {}
          @Getter private final Item item = Item.builder().count(1).price(3).build();
          @Getter private final Size size = new Size(2);
          public String getSummary() { return item + " " + item.equals(new Item(7, 3, false)) + " " + (item.getCount() + 1); }
        }`,
    },
  );
  await page.locator('input').fill('7');
  await page.locator('input').blur();
  await expect
    .poll(() => labels(page))
    .toEqual(['3.0', 'Item(count=7, price=3.0, sold=false) true 8', '2.0']);
});

test('a public method is a command without its annotation, and takes arguments by name', async () => {
  const page = await openZul(
    `<div viewModel="@id('vm') @init('demo.TillVM')">
      <button label="Add" onClick="@command('add', note='tea', amount='5')"/><label value="@load(vm.text)"/>
    </div>`,
    {
      'demo/TillVM.java': `package demo;
        public class TillVM {
          private String text = "";
          public String getText() { return text; }
          public void add(int amount, String note) { text = note + (amount + 1); }
        }`,
    },
  );
  await page.getByText('Add').click();
  await expect.poll(() => labels(page)).toEqual(['tea6']);
});

test('code finds an apply by its id, and gives it another page', async () => {
  const page = await openZul(
    `<div><apply id="content" templateURI="one.zul"/>
      <button label="Go" onClick='Apply apply = (Apply) org.zkoss.zk.ui.select.Selectors.iterable(event.getPage(), "::shadow#content").iterator().next();
        apply.setTemplateURI("two.zul"); apply.recreate();'/></div>`,
    { 'one.zul': '<label value="one"/>', 'two.zul': '<label value="two"/>' },
  );
  expect(await labels(page)).toEqual(['one']);
  await page.getByText('Go').click();
  await expect.poll(() => labels(page)).toEqual(['two']);
});

test('a class may have the name of the one that it extends, and a nested class can be named by a page', async () => {
  const page = await openZul(
    '<zk><label use="demo.Label" value="a"/><label use="demo.Label$Loud" value="b"/></zk>',
    {
      'demo/Label.java': `package demo;
      public class Label extends org.zkoss.zul.Label {
        @Override public void setValue(String value) { super.setValue("<" + value + ">"); }
        public static class Loud extends Label { public void setValue(String value) { super.setValue(value.toUpperCase()); } }
      }`,
    },
  );
  expect(await labels(page)).toEqual(['<a>', '<B>']);
});

test('objects, enum constants and the preferred locale pass to the next page in the session', async () => {
  const page = await openZul(
    `<button label="Go" onClick='session.setAttribute("user", new demo.User());
      session.setAttribute(org.zkoss.web.Attributes.PREFERRED_LOCALE, Locale.GERMANY);
      Executions.sendRedirect("next.zul");'/>`,
    {
      'demo/User.java': `package demo;
        public class User { enum Role { GUEST, ADMIN } Role role = Role.ADMIN; public boolean isAdmin() { return role == Role.ADMIN; } }`,
      'next.zul': `<zk><zscript>
        String text = ((demo.User) session.getAttribute("user")).isAdmin() + " " + new java.text.DecimalFormat("0.0").format(1.5);
      </zscript><label value="\${text}"/></zk>`,
    },
    {},
  );
  await page.getByText('Go').click();
  await page.getByText('true 1,5').waitFor();
  expect(page.url()).toMatch(/next\.zul$/);
});

test('under preview, refused code is empty and the rest runs', async () => {
  const root = makeFolder({
    'page.zul': `<zk><zscript>
      rows = java.sql.DriverManager.getConnection("x").createStatement().executeQuery("y");
      for (Object row : com.acme.Missing.findAll()) throw new RuntimeException();
      text = "went on";
    </zscript><label value="(\${rows}) \${text}"/></zk>`,
  });
  const page = await openUrl(`${await serveFolder(root, { preview: true }, false)}page.zul`);
  expect(await labels(page)).toEqual(['() went on']);
});

test('a change to a class that a view model uses reaches the open page', async () => {
  const prices = (value) => `package demo; public class Prices { static ${value}; }`;
  const root = makeFolder({
    'page.zul': `<label viewModel="@id('vm') @init('demo.Shop')" value="@load(vm.text)"/>`,
    'demo/Shop.java':
      'package demo; public class Shop { public String getText() { return "half " + Prices.full / 2; } }',
    'demo/Prices.java': prices('int full = 5'),
  });
  const page = await openUrl(`${await serveFolder(root)}page.zul`);
  expect(await labels(page)).toEqual(['half 2']);
  writeFiles(root, { 'demo/Prices.java': prices('double full = 5') });
  await expect.poll(() => labels(page).catch(() => [])).toEqual(['half 2.5']);
});

test('an exception in a handler is shown with its message', async () => {
  const errors = expectErrors();
  const page = await openZul(
    `<button label="Go" onClick='throw new IllegalStateException("out of stock");'/>`,
  );
  await page.getByText('Go').click();
  await expect.poll(() => errors.join()).toContain('out of stock');
});

test('classes that import each other load in either order, and static overloads stay apart', async () => {
  const page = await openZul(
    `<div use="demo.Board"><div apply="demo.Keeper"><div id="board" use="demo.Board"/></div></div>`,
    {
      'demo/Board.java': `package demo;
      public class Board extends org.zkoss.zul.Div { Object keeper() { return new Keeper(); } }`,
      'demo/Size.java': `package demo;
      public enum Size { SMALL, LARGE; static Size valueOf(boolean large) { return large ? LARGE : SMALL; } }`,
      'demo/Notice.java': `package demo;
      public class Notice extends org.zkoss.zul.Messagebox { static void show(int code, int a, int b, int c, int d, int e, int f, int g) { show("Code " + code); } }`,
      'demo/Keeper.java': `package demo; import org.zkoss.zul.*; import org.zkoss.zk.ui.select.annotation.Wire;
      public class Keeper extends org.zkoss.zk.ui.select.SelectorComposer<Div> {
        @Wire Board board;
        public void doAfterCompose(Div div) throws Exception {
          super.doAfterCompose(div);
          board.appendChild(new Label(Size.valueOf(true) + " " + Size.valueOf("SMALL")));
          Notice.show(7, 0, 0, 0, 0, 0, 0, 0);
        }
      }`,
    },
  );
  await expect.poll(() => labels(page)).toEqual(['LARGE SMALL', 'Code 7']);
});

test("under preview, a class that cannot make a component gives way to its tag's own", async () => {
  const root = makeFolder({
    'page.zul': `<zk><window use="demo.Framed" title="One"><label value="a"/></window>
      <div use="demo.Failing"><label value="b"/></div></zk>`,
    'demo/Framed.java': 'package demo; public class Framed extends com.vendor.BaseWindow {}',
    'demo/Failing.java': `package demo;
      public class Failing extends org.zkoss.zul.Div { public Failing() { throw new IllegalStateException("no bean"); } }`,
  });
  const page = await openUrl(`${await serveFolder(root, { preview: true })}page.zul`);
  expect(await labels(page)).toEqual(['a', 'b']);
  expect(await page.locator('.z-window').innerText()).toContain('One');
});

test('overloads in ZK and in EL are chosen by their types, and bundles and uploads are read', async () => {
  const page = await openZul(
    `<?import demo.Texts?><zk><slider id="slider" mode="decimal"/>
      <zscript>slider.setCurpos(2.5);</zscript>
      <label value="\${slider.curposInDouble} \${Texts.kind(2.0)} \${Texts.kind(2)} \${Math.max(1.0, 2)} \${Texts.half(4)}"/>
      <label value="\${Texts.greeting()} \${Texts.firstLine()}"/></zk>`,
    {
      'texts.properties': 'hello=Hello\nbye=Bye',
      'texts_de.properties': 'hello=Gr\\u00fc\\u00dfe',
      'demo/Texts.java': `package demo; import java.io.*; import java.util.*; import org.zkoss.util.media.*;
        public class Texts {
          public static String kind(long n) { return "long"; }
          public static String kind(double n) { return "double"; }
          public static double half(int n) { return n / 2; }
          public static String greeting() {
            ResourceBundle bundle = ResourceBundle.getBundle("texts", Locale.GERMANY);
            return bundle.getString("hello") + bundle.getString("bye");
          }
          public static String firstLine() throws IOException {
            Media media = new AMedia("a.csv", "csv", "text/csv", new ByteArrayInputStream("é,1\\nb,2".getBytes()));
            return new BufferedReader(new InputStreamReader(media.getStreamData(), "UTF-8")).readLine();
          }
        }`,
    },
  );
  expect(await labels(page)).toEqual(['2.5 double long 2.0 2.0', 'GrüßeBye é,1']);
});
