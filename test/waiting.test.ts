import { beforeAll, describe, expect, test } from 'vitest';
import { expectErrors, newTab, serveFolder } from './browser.js';
import { makeFolder } from './files.js';

/** A back end that answers in a later task, or when the test lets it once `hold()` has been called. */
const STORE = `
const calls: string[] = [];
const held: (() => void)[] = [];
let isHeld = false;
Object.assign(globalThis, { calls, held, hold: () => (isHeld = true), release: () => held.shift()!() });

async function answer<T>(call: string, value: T): Promise<T> {
  calls.push(call);
  await new Promise<void>((resolve) => (isHeld ? held.push(resolve) : setTimeout(resolve)));
  if (call.endsWith('bad')) throw new Error('Refused');
  return value;
}

export class Store {
  async upper(text: string): Promise<string> {
    return answer('upper ' + text, text.toUpperCase());
  }
  names(): Promise<string[]> {
    return answer('names', ['ann', 'bob']);
  }
  static async isFree(name: string): Promise<boolean> {
    return answer('isFree ' + name, name !== 'taken');
  }
}`;

const IMPORTS = [
  'java.util',
  'java.util.stream',
  'org.zkoss.bind',
  'org.zkoss.bind.annotation',
  'org.zkoss.bind.validator',
  'org.zkoss.zk.ui',
  'org.zkoss.zk.ui.event',
  'org.zkoss.zk.ui.select',
  'org.zkoss.zk.ui.select.annotation',
  'org.zkoss.zul',
]
  .map((name) => `import ${name}.*;`)
  .join('\n');

const files = { 'back/Store.ts': STORE };
let count = 0;
let url;
beforeAll(async () => {
  url = await serveFolder(makeFolder(files), { services: '/api' }, false);
});

/** Adds a page with its classes and other pages to the folder that is served. `app` becomes a package of their own. */
function site(markup, classes = {}, pages = {}) {
  const name = `app${++count}`;
  for (const [page, text] of Object.entries({ 'index.zul': markup, ...pages }))
    files[`${name}/${page}`] = text.replaceAll('app.', `${name}.`);
  for (const [type, text] of Object.entries(classes))
    files[`${name}/${type}.java`] = `package ${name};\nimport back.Store;\n${IMPORTS}\n${text}`;
  return `${name}/index.zul`;
}

function onPage(title, path, steps) {
  test(title, async () => {
    const tab = await newTab();
    await tab.route('**/api/Orders/*', (route) => {
      const { id } = route.request().postDataJSON();
      return route.fulfill({ json: { value: id ? `order ${id}` : 4 } });
    });
    await tab.goto(url + path);
    await tab.evaluate('zulPage.ready');
    await steps(tab);
    await tab.unrouteAll();
  });
}

const bound = (markup, members) =>
  site(`<div viewModel="@id('vm') @init('app.Vm')" validationMessages="@id('vmsgs')">${markup}</div>`, {
    Vm: `public class Vm { Store store = new Store(); ${members} }`,
  });

const labels = (tab) => expect.poll(() => tab.locator('.z-label').allTextContents());
const calls = (tab) => tab.evaluate('calls');
const click = (tab, name) => tab.getByRole('button', { name }).click();

async function release(tab) {
  await tab.waitForFunction('held.length > 0');
  await tab.evaluate('release()');
}

describe('view models', () => {
  onPage(
    'bindings load once the constructor, the fields and @Init have their answers',
    bound(
      `<label value="@load(vm.text.toString())"/><label value="@init(vm.names.size())"/>
       <forEach items="@load(vm.names)"><label value="@load(each)"/></forEach>`,
      `StringBuilder text;
       List<String> names = store.names();
       public Vm() { text = new StringBuilder(store.upper(names.get(0))); }
       @Init public void init() { text.append(store.upper("i")); }
       @AfterCompose public void composed() { text.append(store.upper("c")); }
       public StringBuilder getText() { return text; }
       public List<String> getNames() { return names; }`,
    ),
    async (tab) => {
      await labels(tab).toEqual(['ANNIC', '2', 'ann', 'bob']);
      expect(await calls(tab)).toEqual(['names', 'upper ann', 'upper i', 'upper c']);
    },
  );

  onPage(
    'a getter is asked when the page loads and when it is notified',
    bound(
      `<label value="@load(vm.title)"/><label value="@load(vm.title.length())"/><label value="@load(vm.count)"/>
       <listbox model="@load(vm.names)"/>
       <button label="Count" onClick="@command('count')"/><button label="Rename" onClick="@command('rename')"/>`,
      `int count; String name = "a";
       public int getCount() { return count; }
       public String getTitle() { return store.upper(name); }
       public List<String> getNames() { return store.names(); }
       @Command @NotifyChange("count") public void count() { count++; }
       @Command @NotifyChange("title") public void rename() { name = "bc"; }`,
    ),
    async (tab) => {
      await labels(tab).toEqual(['A', '1', '0']);
      await expect.poll(() => tab.locator('.z-listitem').allTextContents()).toEqual(['ann', 'bob']);
      await click(tab, 'Count');
      await labels(tab).toEqual(['A', '1', '1']);
      await click(tab, 'Rename');
      await labels(tab).toEqual(['BC', '2', '1']);
      expect(await calls(tab)).toEqual(['upper a', 'names', 'upper bc']);
    },
  );

  onPage(
    'the getters of its rows are asked again when a list is notified',
    bound(
      `<div children="@load(vm.rows)"><template name="children"><label value="@load(each.title)"/></template></div>
       <button label="Rename" onClick="@command('rename')"/>`,
      `public class Row { String name = "a"; public String getTitle() { return store.upper(name); } }
       List<Row> rows = List.of(new Row());
       public List<Row> getRows() { return rows; }
       @Command @NotifyChange("rows") public void rename() { rows.get(0).name = "b"; }`,
    ),
    async (tab) => {
      await labels(tab).toEqual(['A']);
      await click(tab, 'Rename');
      await labels(tab).toEqual(['B']);
    },
  );

  const FORM = [
    `<textbox value="@bind(vm.name)"/><textbox value="@bind(vm.note)"/>
     <button label="Save" onClick="@command('save')"/><label value="@load(vm.log)"/>`,
    `String name = "a", note = "", log = "";
     public String getName() { return name; } public void setName(String name) { this.name = name; }
     public String getNote() { return note; } public void setNote(String note) { this.note = note; }
     public String getLog() { return log; }
     @Command @NotifyChange("*") public void save() {
       log += "(";
       try { log += store.upper(name) + note; note = ""; } finally { log += ")"; }
     }`,
  ];

  onPage(
    'a double click does not interleave two saves, and a sign says that the page is busy',
    bound(...FORM),
    async (tab) => {
      await tab.evaluate('hold()');
      await tab.getByRole('button').dblclick();
      await tab.getByRole('status').getByText('Processing').waitFor();
      expect(await calls(tab)).toEqual(['upper a']);
      await release(tab);
      await release(tab);
      await labels(tab).toEqual(['(A)(A)']);
      await tab.getByRole('status').waitFor({ state: 'detached' });
    },
  );

  onPage('what is typed during a wait is kept, and saved afterwards', bound(...FORM), async (tab) => {
    const note = tab.getByRole('textbox').last();
    await note.fill('old');
    await tab.evaluate('hold()');
    await click(tab, 'Save');
    await note.fill('new');
    await release(tab);
    await labels(tab).toEqual(['(Aold)']);
    await expect.poll(() => note.inputValue()).toBe('new');
    await click(tab, 'Save');
    await release(tab);
    await labels(tab).toEqual(['(Aold)(Anew)']);
  });

  onPage(
    'a failure that nobody catches is shown once, and leaves the form as it was',
    bound(...FORM),
    async (tab) => {
      const errors = expectErrors();
      const [name, note] = await tab.getByRole('textbox').all();
      await name.fill('bad');
      await note.fill('kept');
      await click(tab, 'Save');
      await tab.getByText('Refused').waitFor();
      expect([await name.inputValue(), await note.inputValue()]).toEqual(['bad', 'kept']);
      expect(errors).toHaveLength(1);
    },
  );

  onPage(
    'validators, setters and converters wait',
    bound(
      `<textbox id="box" value="@load(vm.name) @save(vm.name, before='save') @validator(vm.free)"/>
       <button label="Save" onClick="@command('save')"/>
       <label value="@load(vmsgs[box])"/><label value="@load(vm.saved) @converter(vm.loud)"/>`,
      `String name = "", saved = "none";
       public String getName() { return name; }
       public void setName(String name) { this.name = store.upper(name).toLowerCase() + "!"; }
       public String getSaved() { return saved; }
       @Command @NotifyChange("saved") public void save() { saved = name; }
       public Validator getFree() {
         return new AbstractValidator() {
           public void validate(ValidationContext context) {
             if (!Store.isFree((String) context.getProperty().getValue())) addInvalidMessage(context, "Taken");
           }
         };
       }
       Converter<String, String, Component> loud = new Converter<String, String, Component>() {
         public String coerceToUi(String value, Component component, BindContext context) { return store.upper(value); }
         public String coerceToBean(String value, Component component, BindContext context) { return value; }
       };
       public Converter getLoud() { return loud; }`,
    ),
    async (tab) => {
      await tab.getByRole('textbox').fill('taken');
      await click(tab, 'Save');
      await labels(tab).toEqual(['Taken', 'NONE']);
      await tab.getByRole('textbox').fill('free');
      await click(tab, 'Save');
      await labels(tab).toEqual(['', 'FREE!']);
    },
  );

  onPage(
    'global commands and posted notifications follow the command',
    bound(
      `<button label="Go" onClick="@command('go') @global-command('went')"/><label value="@load(vm.log)"/>`,
      `String log = "";
       public String getLog() { return log; }
       @Command public void go() { BindUtils.postGlobalCommand(null, null, "posted", null); log += store.upper("a"); }
       @GlobalCommand public void went() { log += store.upper("b"); BindUtils.postNotifyChange(null, null, this, "log"); }
       @GlobalCommand @NotifyChange("log") public void posted() { log += store.upper("b"); }`,
    ),
    async (tab) => {
      await click(tab, 'Go');
      await labels(tab).toEqual(['ABB']);
    },
  );
});

describe('pages that code creates', () => {
  const OPENER = `<button label="Open" onClick='Executions.createComponents("part.zul", null, null).doModal()'/>`;

  onPage(
    'createComponents gives a root that comes after an initiator and a script which wait',
    site(
      OPENER,
      {
        Start: `public class Start implements org.zkoss.zk.ui.util.Initiator {
          public void doInit(Page page, Map<String, Object> args) { page.setAttribute("first", new Store().upper("a")); }
        }`,
      },
      {
        'part.zul': `<?init class="app.Start"?>
          <zk><zscript>String second = new back.Store().upper("b");</zscript><window>\${first}\${second}</window></zk>`,
      },
    ),
    async (tab) => {
      await click(tab, 'Open');
      await tab.locator('.z-window-modal').getByText('AB').waitFor();
    },
  );

  onPage(
    'a failure at its start is shown once, and stops the code that creates it',
    site(
      `<div>${OPENER}<button label="Next" onClick='self.setLabel("Done")'/></div>`,
      { Vm: `public class Vm { @Init public void init() { new Store().upper("bad"); } }` },
      { 'part.zul': `<window viewModel="@id('vm') @init('app.Vm')"/>` },
    ),
    async (tab) => {
      const errors = expectErrors();
      await click(tab, 'Open');
      await tab.getByText('Refused').waitFor();
      await tab.keyboard.press('Escape');
      await click(tab, 'Next');
      await tab.getByText('Done').waitFor();
      expect(await tab.locator('.z-window-modal').count()).toBe(0);
      expect(errors).toHaveLength(1);
    },
  );
});

describe('composers', () => {
  onPage(
    'the listeners of an event run one after another, and code after createComponents finds the page composed',
    site(
      '<div apply="app.Main"><label id="out"/><button id="go" label="Go"/></div>',
      {
        Main: `public class Main extends SelectorComposer<Component> {
          @Wire Label out; @Wire Button go;
          void say(String text) { out.setValue(out.getValue() + text); }
          public void doAfterCompose(Component root) throws Exception {
            String first = new Store().upper("a");
            super.doAfterCompose(root);
            say(first);
            go.addEventListener("onClick", event -> say(new Store().upper("l")));
            go.addEventListener("onLater", event -> say("p"));
          }
          @Listen("onClick = #go") public void go() {
            Events.postEvent("onLater", go, null);
            Window made = (Window) Executions.createComponents("part.zul", getSelf(), null);
            say(made.getTitle());
          }
        }`,
        Part: `public class Part extends SelectorComposer<Window> {
          public void doAfterCompose(Window root) throws Exception { super.doAfterCompose(root); root.setTitle(new Store().upper("t")); }
        }`,
      },
      { 'part.zul': '<window apply="app.Part"/>' },
    ),
    async (tab) => {
      await labels(tab).toEqual(['A']);
      await click(tab, 'Go');
      await labels(tab).toEqual(['ATLp']);
    },
  );

  onPage(
    'the listener of a message box and a renderer wait',
    site('<div apply="app.Main"><label id="out"/><listbox id="list"/><button id="go" label="Go"/></div>', {
      Main: `public class Main extends SelectorComposer<Component> {
        @Wire Label out; @Wire Listbox list; Store store = new Store();
        @Listen("onClick = #go") public void go() {
          list.setItemRenderer((ListitemRenderer<String>) (item, name, index) -> item.appendChild(new Listcell(store.upper(name))));
          list.setModel(new ListModelList<>(store.names()));
          Messagebox.show("Sure?", "Ask", Messagebox.OK, Messagebox.QUESTION, new EventListener<Event>() {
            public void onEvent(Event event) { out.setValue(store.upper(event.getName())); }
          });
        }
      }`,
    }),
    async (tab) => {
      await click(tab, 'Go');
      await click(tab, 'OK');
      await labels(tab).toEqual(['ONOK']);
      await expect.poll(() => tab.locator('.z-listitem').allTextContents()).toEqual(['ANN', 'BOB']);
    },
  );
});

onPage(
  'zscript waits, and the markup after it finds its variables',
  site(`<div>
    <zscript>
      back.Store store = new back.Store();
      List names = store.names();
      String shout(String text) { return store.upper(text) + "!"; }
    </zscript>
    <label forEach="\${names}" value="\${each} \${store.upper(each)}"/>
    <label id="out" if="\${names.size() eq 2}" onCreate='self.setValue(shout("made"))'/>
    <button label="Go" onClick='out.setValue(shout("a") + shout("b"))'/>
  </div>`),
  async (tab) => {
    await labels(tab).toEqual(['ann ANN', 'bob BOB', 'MADE!']);
    await click(tab, 'Go');
    await labels(tab).toEqual(['ann ANN', 'bob BOB', 'A!B!']);
  },
);

onPage(
  'the calls of a service wait, also in @PostConstruct and in a binding',
  site(
    `<div viewModel="@id('vm') @init('app.Vm')"><label value="@load(vm.text)"/><label value="@load(vm.orders.count + 1)"/></div>`,
    {
      Orders: `@org.springframework.stereotype.Service public class Orders { public int getCount() { return 0; } public String find(int id) { return ""; } }`,
      Cart: `@org.springframework.stereotype.Component public class Cart {
        @org.springframework.beans.factory.annotation.Autowired Orders orders;
        public String first;
        @javax.annotation.PostConstruct void fill() { first = orders.find(1); }
      }`,
      Vm: `public class Vm {
        @WireVariable Orders orders; @org.springframework.beans.factory.annotation.Autowired Cart cart;
        String text;
        @Init public void init() { text = cart.first + orders.find(2).length(); }
        public String getText() { return text; }
        public Orders getOrders() { return orders; }
      }`,
    },
  ),
  async (tab) => {
    await labels(tab).toEqual(['order 17', '5']);
  },
);
