// Examples of the kind that ZK's own documents print, for components and features that no recorded page covers.
import { expect, test } from 'vitest';
import { openZul } from './browser.js';
import { click, expectLabels } from './page-text.js';

const boxOf = (page, selector) => page.locator(selector).first().boundingBox();

test('a column of width * takes the rest, and the label of a group stays with frozen columns', async () => {
  const page = await openZul(`<zk>
    <grid width="520px"><columns><column width="100px"/><column width="*"/></columns>
      <rows><row><label value="Plant"/><textbox width="320px"/></row></rows></grid>
    <grid width="300px"><frozen columns="1" start="2"/>
      <columns><column forEach="1,2,3,4,5,6" label="Week \${each}" width="90px"/></columns>
      <rows><group label="Orchard"/><row><label forEach="1,2,3,4,5,6" value="\${each}"/></row></rows></grid></zk>`);
  expect((await boxOf(page, '.z-textbox')).width).toBe(320);
  await expect
    .poll(() =>
      page
        .locator('.z-mesh-body')
        .last()
        .evaluate((body) => body.scrollLeft),
    )
    .toBe(180);
  expect((await page.getByText('Orchard').boundingBox()).x).toBeGreaterThan(8);
});

test('a bandbox closes by its older method, a biglistbox says that it is rendered, and a cause gives its message', async () => {
  const page = await openZul(`<vlayout><zscript>
    class Sums extends AbstractListModel implements org.zkoss.zkmax.zul.MatrixModel {
      public int getSize() { return 2; } public Object getElementAt(int row) { return row; }
      public int getColumnSize() { return 1; } public int getHeadSize() { return 0; } public Object getHeadAt(int row) { return ""; }
      public Object getCellAt(Object row, int column) { return ""; }
    }
    Sums sums = new Sums();
    String said = new WrongValueException(new IllegalStateException("sold out")).getMessage();
    </zscript>
    <label value="\${said}"/><label id="out" value="waiting"/>
    <bandbox id="pick" open="true"><bandpopup><button label="Done" onClick="pick.closeDropdown()"/></bandpopup></bandbox>
    <biglistbox width="300px" height="150px" model="\${sums}" onAfterRender='out.value = "rendered"'/></vlayout>`);
  await page.getByText('rendered').waitFor();
  await page.getByText('java.lang.IllegalStateException: sold out').waitFor();
  await click(page, 'Done');
  await page.getByText('Done').waitFor({ state: 'hidden' });
});

test('an override of a comboitem that replaces the model runs to its end', async () => {
  const page = await openZul(`<zk><script>zk.afterLoad('zul.inp', function () {
      var inp = zul.inp; // The test's own helper is named zul too.
      zk.override(zul.inp.Comboitem.prototype, {}, { doClick_: function (event) {
        var box = this.parent;
        box._select(this, { sendOnSelect: true, sendOnChange: true });
        this._updateHoverImage();
        if (this.getLabel() != 'All trees') box.close({ sendOnOpen: true, focus: true });
        if (inp.InputCtrl.isPreservedFocus(this)) zk(box.getInputNode()).focus();
        event.stop();
        window.ends = (window.ends || 0) + 1;
      } });
    });</script>
    <zscript>few = new ListModelList(new String[] {"Oak", "All trees"});</zscript>
    <combobox model="\${few}" readonly="true"><attribute name="onSelect">
      if (self.getSelectedItem().getLabel().equals("All trees")) { self.setModel(new ListModelList(new String[] {"Oak", "Elm"})); self.setValue(""); }
    </attribute></combobox></zk>`);
  await page.click('input');
  await page.getByText('All trees').click();
  await page.getByText('Elm').click();
  expect([await page.inputValue('input'), await page.evaluate('ends')]).toEqual(['Elm', 2]);
});

test('a dropupload lies over its anchor, however small that is', async () => {
  const page = await openZul(
    '<zk><div id="tray" sclass="tray" width="80px" height="40px"/><dropupload anchor="${tray}" content="Let go"/></zk>',
  );
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], 'a.txt'));
    document.body.dispatchEvent(new DragEvent('dragenter', { dataTransfer, bubbles: true }));
  });
  expect(await boxOf(page, '.z-dropupload')).toEqual(await boxOf(page, '.tray'));
});

test('a video dims the page until a click outside it, and goes to full screen', async () => {
  const page =
    await openZul(`<zk xmlns:w="client"><style>.z-video-dim-background { background: green }</style>
    <video id="clip" width="200px" height="100px" playing="false"/>
    <button label="Dim" onClick="clip.setDimBackground(true)"/><button label="Full" w:onClick="zk.$('$clip').enableFullScreen()"/></zk>`);
  await click(page, 'Dim');
  const veil = page.locator('.z-video-dim-background');
  expect(await veil.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe('rgb(0, 128, 0)');
  await page.click('video');
  await page.mouse.click(600, 600);
  await veil.waitFor({ state: 'detached' });
  await click(page, 'Full');
  await page.waitForFunction(() => document.fullscreenElement?.localName === 'video');
  await page.evaluate(() => document.exitFullscreen());
});

test('golden panels have a default title, and keep to draggable and droppable', async () => {
  const page = await openZul(`<goldenlayout width="900px" height="300px" areas="A B C D">
    <goldenpanel area="A" title="Fixed" draggable="false"/><goldenpanel area="B" title="Sealed" droppable="false"/>
    <goldenpanel area="C" title="Free"/><goldenpanel area="D"/></goldenlayout>`);
  const stacks = page.locator('.dv-groupview');
  const drag = (from, onto) =>
    page.getByText(from).dragTo(page.getByText(onto, { exact: true }), { steps: 4 });
  await drag('Free', 'Sealed');
  await drag('Fixed', 'Panel');
  expect(await stacks.count()).toBe(4);
  await drag('Free', 'Panel');
  await expect.poll(() => stacks.count()).toBe(3);
});

test("a barcode's text keeps its size beside wide bars, and each band of a timeline shows its event on its own scale", async () => {
  const code = (width) =>
    `<barcode value="PLUM42" height="60px" displayValue="true" fontSize="20" barWidth="${width}"/>`;
  const page = await openZul(
    `<vlayout>${code(3)}${code(1)}<barcode type="qrcode" value="plum"/>
    <timeline width="800px" height="250px"><bandinfo width="70%" intervalUnit="week" eventSourceUrl="days.xml"/>
      <bandinfo width="30%" intervalUnit="month" intervalPixels="200" eventSourceUrl="days.xml"/></timeline></vlayout>`,
    { 'days.xml': '<data><event start="May 3 2015 00:00:00 GMT" title="Sowing"/></data>' },
  );
  await page.locator('.z-barcode svg').nth(2).waitFor();
  const heights = await page.$$eval('.z-barcode svg', (pictures) =>
    pictures.map((svg) => svg.lastElementChild.getBBox().height),
  );
  expect(Math.abs(heights[0] - heights[1])).toBeLessThan(2);
  await page.locator('.z-bandinfo').first().getByText('May 10').waitFor();
  const lower = page.locator('.z-bandinfo').last();
  const top = async (locator) => (await locator.boundingBox()).y;
  await expect.poll(async () => (await top(lower.getByText('Sowing'))) >= (await top(lower))).toBe(true);
});

test('a theme extends Theme, and the preferred theme that code sets outlasts the reload', async () => {
  const page = await openZul(
    `<vlayout><zscript>import org.zkoss.zul.theme.Themes; import org.zkoss.lang.Library; moss = new look.Moss();</zscript>
      <label value="\${moss.name}"/><label id="out" onCreate="self.value = Themes.getCurrentTheme()"/>
      <button label="Prefer" onClick='Library.setProperty("org.zkoss.theme.preferred", "dark"); Executions.sendRedirect("");'/></vlayout>`,
    {
      'look/Moss.java':
        'package look; public class Moss extends org.zkoss.web.theme.Theme { public Moss() { super("moss"); } }',
    },
  );
  await expectLabels(page, ['moss', 'light']);
  await click(page, 'Prefer');
  await page.getByText('dark').waitFor();
});

test('a validator reads an untouched field of a form whose source is null', async () => {
  const page = await openZul(
    `<div viewModel="@id('vm') @init('Pets')" validationMessages="@id('messages')">
      <div form="@id('fx') @load(vm.chosen) @save(vm.fresh, before='keep') @validator(vm.check)">
      <textbox value="@bind(fx.nick)"/><button label="Keep" onClick="@command('keep')"/><label value="@load(messages['nick'])"/></div></div>`,
    {
      'Pets.ts': `export class Pets { chosen = null; fresh = { nick: null }; keep() {}
        check(context) { if (context.getProperties('nick')[0].value === null) context.setInvalid('Give a nickname', 'nick'); } }`,
    },
  );
  await click(page, 'Keep');
  await expectLabels(page, ['Give a nickname']);
});

test('a NavigationModel shows the current item of each level', async () => {
  const page = await openZul(
    `<vlayout viewModel="@id('vm') @init('Menu')"><apply level="@load(vm.model.root)">
      <forEach items="@load(level.items)"><button label="@init(each.x)" onClick="@command('go', level=level, key=self.label)"/></forEach>
      <label value="@load(level.current)"/><apply inner="@load(level.child)"><label value="@load(inner.current)"/></apply></apply>
      <button label="Deep" onClick="@command('deep')"/></vlayout>`,
    {
      'Menu.java': `import org.zkoss.bind.annotation.*; import org.zkoss.zuti.zul.*;
        public class Menu {
          private NavigationModel<String> model = new NavigationModel<>();
          public Menu() { model.put("Shop", "shop"); model.put("Shop/Orders", "orders"); model.put("Shop/Stock", "stock"); model.put("Help/Index", "index"); model.put("Help", "help"); }
          public NavigationModel<String> getModel() { return model; }
          @Command public void go(@BindingParam("level") NavigationLevel level, @BindingParam("key") String key) { level.navigateTo(key); }
          @Command public void deep() { model.navigateToByPath("Shop/Stock"); }
        }`,
    },
  );
  await expectLabels(page, ['shop', 'orders']);
  await click(page, 'Help');
  await expectLabels(page, ['help', 'index']);
  await click(page, 'Deep');
  await expectLabels(page, ['shop', 'stock']);
});

test('pages read as ZK reads them: a lone when, a declared tag in a selector, a getter by its name, and the functions of a host page', async () => {
  const page = await openZul(
    `<?taglib uri="http://www.zkoss.org/dsp/web/core" prefix="c"?><?component name="bigBell" extends="button"?>
    <div id="farm" apply="Farm"><zk when="\${1 == 1}"><label value="shown"/></zk><zk when="\${1 == 2}"><label value="hidden"/></zk>
      <label value="@{farm$composer.getMotto}"/><bigBell label="Ring"/>
      <div onCreate='Executions.createComponents("_rose.zul", self, null)'/></div>`,
    {
      '_rose.zul': `<label value="\${c:cat('ro', 'se')}"/>`,
      '_tulip.zul': `<label value="\${c:cat('tu', 'lip')}"/>`,
      'Farm.java': `import org.zkoss.zk.ui.*; import org.zkoss.zk.ui.select.*; import org.zkoss.zk.ui.select.annotation.*;
        public class Farm extends SelectorComposer<Component> {
          public String getMotto() { return "Rise early"; }
          @Listen("onClick = bigbell") public void ring() { Executions.createComponents("_tulip.zul", getSelf(), null); }
        }`,
    },
  );
  await click(page, 'Ring');
  await page.getByText('tulip').waitFor();
  await expectLabels(page, ['shown', 'Rise early', 'rose', 'tulip']);
});

test("a fragment validates its properties, and gives commands for the DOM's events", async () => {
  const page = await openZul(
    `<div viewModel="@id('vm') @init('Note')" validationMessages="@id('messages')">
      <fragment text="@bind(vm.text) @validator(vm.rule)"><![CDATA[<input value="@bind(text)" onkeyup="@command('hear')" oninput="@command('hear')" onmouseenter="@command('hear')"/>]]></fragment>
      <label value="@load(vm.text)"/><label value="@load(messages.text)"/><label value="@load(vm.heard)"/></div>`,
    {
      'Note.ts': `export class Note { text = 'old'; heard = new Set();
        hear(_, { event }) { this.heard.add(event.name); }
        rule(context) { if (context.property.value.length < 2) context.setInvalid('Too short', 'text'); } }`,
    },
  );
  await page.hover('input');
  await page.fill('input', 'a');
  await page.keyboard.press('Enter');
  await expectLabels(page, ['old', 'Too short', '[onMouseEnter, onInput, onKeyUp]']);
  await page.fill('input', 'new');
  await page.keyboard.press('Enter');
  await page.getByText('new').waitFor();
});

test('a theme resolver keeps its choice in the session of its request', async () => {
  const page = await openZul(
    `<zk><zscript>import org.zkoss.zul.theme.Themes;</zscript><label onCreate="self.value = Themes.getCurrentTheme()"/>
      <button label="Night" onClick='Themes.setTheme(execution, "dark"); Executions.sendRedirect("");'/></zk>`,
    {
      'WEB-INF/zk.xml':
        '<zk><desktop-config><theme-resolver-class>look.Keeper</theme-resolver-class></desktop-config></zk>',
      'look/Keeper.java': `package look; import javax.servlet.http.*; import org.zkoss.web.theme.*;
        public class Keeper implements ThemeResolver {
          @Override public String getTheme(HttpServletRequest in) { HttpSession visit = in.getSession(); return (String) visit.getAttribute("look"); }
          @Override public void setTheme(HttpServletRequest in, HttpServletResponse out, String look) { HttpSession visit = in.getSession(); visit.setAttribute("look", look); }
        }`,
    },
  );
  await click(page, 'Night');
  await page.getByText('dark').waitFor();
  expect(await page.evaluate('document.cookie')).toBe('');
});

test('a script that code makes from a literal runs, a tree on no page finds its fellows, and a maximised window says so', async () => {
  const page = await openZul(`<div id="box"><label id="found"/><label id="state"/><zscript>
      Div loose = new Div(); Label inner = new Label("inner"); inner.setId("inner"); loose.appendChild(inner);
      found.value = inner.getSpaceOwner().getFellow("inner").getValue();
      Script script = new Script(); script.setContent("document.title = 'ran';"); script.setParent(box);
    </zscript><window title="Wide" maximizable="true" maximized="true" onMaximize='state.value = "maximised"'/></div>`);
  await expectLabels(page, ['inner', 'maximised']);
  await expect.poll(() => page.title()).toBe('ran');
});

test('an add-on names the event at which a property is saved', async () => {
  const page = await openZul(
    `<zk><zscript>public class Note { String text = "old"; public String getText() { return text; }
      public void setText(String text) { this.text = text; } } note = new Note();</zscript>
      <div viewModel="@id('vm') @init(note)"><label value="@load(vm.text)"/><searchfield value="@bind(vm.text)"/></div></zk>`,
    {
      'WEB-INF/lang-addon.xml': `<language-addon><component>
        <component-name>searchfield</component-name><extends>textbox</extends>
        <annotation><annotation-name>ZKBIND</annotation-name><property-name>value</property-name>
          <attribute><attribute-name>ACCESS</attribute-name><attribute-value>both</attribute-value></attribute>
          <attribute><attribute-name>SAVE_EVENT</attribute-name><attribute-value>onOK</attribute-value></attribute>
        </annotation></component></language-addon>`,
    },
  );
  await page.fill('input', 'new');
  await page.keyboard.press('Tab');
  await page.waitForTimeout(100);
  await expectLabels(page, ['old']);
  await page.press('input', 'Enter');
  await expectLabels(page, ['new']);
});
