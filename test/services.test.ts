import { Validator } from '@seriousme/openapi-schema-validator';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { backEnd, Raw } from './back-end.js';
import { expectErrors, newTab, openUrl, serveFolder } from './browser.js';
import { zulc } from './cli.js';
import { compiledSite } from './compiled.js';
import { makeFolder } from './files.js';

const IMPORTS =
  `java.util java.math java.time org.zkoss.bind org.zkoss.bind.annotation org.zkoss.bind.validator org.zkoss.zk.ui
  org.zkoss.zk.ui.select.annotation org.zkoss.zkplus.spring org.springframework.stereotype
  org.springframework.beans.factory.annotation org.springframework.security.core.context jakarta.persistence`
    .split(/\s+/)
    .map((name) => `import ${name}.*;`)
    .join(' ');

const accessors = (fields) =>
  fields
    .split(', ')
    .map((field) => {
      const [type, name] = field.split(' ');
      const rest = name[0].toUpperCase() + name.slice(1);
      return `private ${field}; public ${type} get${rest}() { return ${name}; } public void set${rest}(${field}) { this.${name} = ${name}; }`;
    })
    .join('\n');

const CLASSES = {
  Light: 'public enum Light { SUN, SHADE }',
  Bed: `@Entity public class Bed { ${accessors('String name, String password')}
    @OneToMany private List<Plant> plants; public List<Plant> getPlants() { return plants; } }`,
  Plant: `public class Plant { ${accessors('Long id, String name, BigDecimal price, Light light, LocalDate sown, Bed bed, String note')}
    public String describe() { return name + " in the " + light.name().toLowerCase(); } }`,
  DryException:
    'public class DryException extends IllegalStateException { public DryException(String text) { super(text); } }',
  Garden: `@Service public class Garden {
    @Autowired org.springframework.jdbc.core.JdbcTemplate database;
    public Plant find(long id) { return database.query("SECRET_SQL"); }
    public void save(Plant plant) {}
    public int count() { return 0; }
    public int count(Light light) { return 0; }
    public void water(String how) {}
    public void burn() {}
  }`,
  Prices:
    '@Component public class Prices { @Autowired Garden garden; public int total() { return garden.count() * 10; } }',
  Values: `@VariableResolver(DelegatingVariableResolver.class) public class Values {
    @WireVariable Garden garden;
    Plant plant; String said = "";
    @Init public void start() { plant = garden.find(9007199254740993L); }
    public Plant getPlant() { return plant; }
    public String getSaid() { return said; }
    @Command @NotifyChange("*") public void save() { plant.setName("moss"); garden.save(plant); }
    @Command @NotifyChange("*") public void add() { Plant made = new Plant(); garden.save(made); said = "id " + made.getId(); }
    @Command @NotifyChange("said") public void water(@BindingParam("how") String how) {
      try { garden.water(how); said = "watered"; } catch (IllegalStateException e) { said = e.getClass().getSimpleName() + ": " + e.getMessage(); }
    }
  }`,
  Routes: `@Component("routes") public class Routes {
    @Autowired Prices prices;
    public String getAll() {
      Garden named = (Garden) SpringUtil.getBean("garden");
      return named.count() + " " + named.count(Light.SUN) + " " + prices.total() + " " + new Garden().count();
    }
    public String getUser() {
      return SecurityContextHolder.getContext().getAuthentication().getName() + " " + Executions.getCurrent().isUserInRole("KEEPER");
    }
  }`,
  Task: `public class Task { ${accessors('String id, String name, int priority')} }`,
  TaskDAO: `public class TaskDAO {
    private java.sql.Connection open() throws Exception { return java.sql.DriverManager.getConnection("jdbc:hsqldb:file:tasks"); }
    public List<Task> findAll() { return null; }
    public boolean insert(Task task) { return true; }
    public boolean update(Task task) { return true; }
    public boolean delete(Task task) { return true; }
  }`,
  TaskValidator: `public class TaskValidator extends AbstractValidator { public void validate(ValidationContext context) {
    String name = (String) context.getProperties("name")[0].getValue();
    if (name == null || name.isEmpty()) addInvalidMessage(context, "name", "Name it"); } }`,
  Tasks: `public class Tasks {
    private TaskDAO dao = new TaskDAO();
    private Task fresh = new Task();
    ${accessors('Task chosen')}
    public Task getFresh() { return fresh; }
    public List<Task> getTasks() { return dao.findAll(); }
    @Command @NotifyChange("tasks") public void add() { fresh.setId(UUID.randomUUID().toString()); dao.insert(fresh); fresh = new Task(); }
    @Command @NotifyChange("tasks") public void update() { dao.update(chosen); }
    @Command @NotifyChange({"tasks", "chosen"}) public void delete() { dao.delete(chosen); chosen = null; }
  }`,
};

const JAVA = Object.fromEntries(
  Object.entries(CLASSES).map(([name, text]) => [`app/${name}.java`, `package app;\n${IMPORTS}\n${text}`]),
);

const FILES = {
  ...JAVA,
  'values.zul': `<div viewModel="@id('vm') @init('app.Values')">
    <label value="@load(vm.said)"/><label value="@load(vm.plant.describe())"/><label value="@load(vm.plant.sown.plusDays(1))"/>
    <button label="Save" onClick="@command('save')"/><button label="Add" onClick="@command('add')"/>
    <button forEach="well,dry,forbidden,away" label="\${each}" onClick="@command('water', how=self.label)"/>
  </div>`,
  'routes.zul': `<?variable-resolver class="org.zkoss.zkplus.spring.DelegatingVariableResolver"?>
    <?taglib uri="http://www.zkoss.org/zkspring/security" prefix="sec"?>
    <div viewModel="@id('vm') @init(routes)">
      <label value="@load(vm.all)"/><label value="\${garden.count()}"/><label value="@load(vm.user)"/>
      <label value="keeper" if="\${sec:isAnyGranted('ROLE_KEEPER')}"/><label value="owner" if="\${sec:isAllGranted('ROLE_KEEPER,ROLE_OWNER')}"/>
    </div>`,
  'tasks.zul': `<window viewModel="@id('vm') @init('app.Tasks')" validationMessages="@id('vmsgs')">
    <listbox model="@bind(vm.tasks)" selectedItem="@bind(vm.chosen)">
      <template name="model" var="task"><listitem><listcell label="@load(task.name)"/><listcell label="@load(task.priority)"/></listitem></template>
    </listbox>
    <groupbox form="@id('task') @load(vm.chosen) @save(vm.chosen, before='update') @save(vm.fresh, before='add') @validator('app.TaskValidator')">
      <textbox value="@bind(task.name)"/><intbox value="@bind(task.priority)"/>
      <button forEach="add,update,delete" label="\${each}" onClick="@command(self.label)"/>
    </groupbox>
    <label value="@bind(vmsgs['name'])"/>
  </window>`,
  'typed.zul': `<label viewModel="@id('vm') @init('app.Typed')" value="@load(vm.text)"/>`,
  'app/Typed.ts': `import { Init, Services } from 'zulc/runtime';
    import { Garden } from './Garden.java';
    Services.intercept(async (request, send) => {
      const refused = await send(request);
      request.headers.set('authorization', 'Bearer fresh');
      return refused.status === 401 ? send(request) : refused;
    });
    export class Typed {
      text = '';
      @Init() async start(): Promise<void> { this.text = (await new Garden().find(1)).describe(); }
    }`,
};

const FERN =
  '{"value":{"id":9007199254740993,"name":"fern","price":0.10000000000000000001,"light":"SHADE","sown":"2024-02-28"}}';
const FAILURES = {
  dry: new Raw(409, JSON.stringify({ detail: 'No water', exception: 'app.DryException' })),
  forbidden: new Raw(403),
  away: new Raw(302, '', { location: '/login' }),
};

describe('in the browser', () => {
  let url, calls, token;
  let tasks = [];
  beforeAll(async () => {
    const server = await backEnd({
      'Garden/find': ({ id }, { headers }) =>
        id === 1 && !headers.authorization ? new Raw(401) : new Raw(200, FERN),
      'Garden/save': ({ plant }, { headers }) => {
        token = headers['x-xsrf-token'];
        return plant.id ? undefined : new Raw(200, '{"arguments":{"plant":{"id":7}}}');
      },
      'Garden/count': () => 3,
      'Garden/count_Light': ({ light }) => light.length * 2,
      'Garden/water': ({ how }) => FAILURES[how],
      'CurrentUser/get': () => ({ name: 'keeper1', authorities: ['ROLE_KEEPER'] }),
      'TaskDAO/findAll': () => tasks,
      'TaskDAO/insert': ({ task }) => !!tasks.push(task),
      'TaskDAO/update': ({ task }) => !!(tasks = tasks.map((each) => (each.id === task.id ? task : each))),
      'TaskDAO/delete': ({ task }) => !!(tasks = tasks.filter(({ id }) => id !== task.id)),
    });
    calls = server.calls;
    url = await serveFolder(makeFolder(FILES), { services: '/api' }, false, server.proxy);
  });

  const labels = (tab) => expect.poll(() => tab.locator('.z-label').allTextContents());
  const click = (tab, name) => tab.getByRole('button', { name, exact: true }).click();

  test('an answer has its declared type, and goes back with every digit and without what it lacked', async () => {
    const tab = await openUrl(`${url}values.zul`);
    await labels(tab).toEqual(['', 'fern in the shade', '2024-02-29']);
    expect(calls.at(-1).body).toBe('{"id":9007199254740993}');
    await tab.evaluate(`document.cookie = 'XSRF-TOKEN=a%20b'`);
    await click(tab, 'Save');
    await labels(tab).toContain('moss in the shade');
    expect(calls.at(-1).body).toBe(FERN.replace('value', 'plant').replace('fern', 'moss'));
    expect(token).toBe('a b');
    await click(tab, 'Add');
    await labels(tab).toContain('id 7');
  });

  test("a failure is the server's exception, and one that nothing catches is shown and not retried", async () => {
    expectErrors();
    const tab = await openUrl(`${url}values.zul`);
    await click(tab, 'dry');
    await labels(tab).toContainEqual(expect.stringMatching(/Exception: No water$/));
    for (const [how, words] of [
      ['forbidden', 'not allowed'],
      ['away', 'not signed in'],
    ]) {
      await click(tab, how);
      await tab.getByText(words).waitFor();
      await tab.keyboard.press('Escape');
      expect(calls.filter(({ body }) => body.includes(how))).toHaveLength(1);
    }
  });

  test('beans are found by every route, and the user is known before the page is built', async () => {
    const tab = await openUrl(`${url}routes.zul`);
    await labels(tab).toEqual(['3 6 30 3', '3', 'keeper1 true', 'keeper']);
  });

  test('a list of tasks is added to, changed and emptied through a DAO that uses JDBC', async () => {
    const tab = await openUrl(`${url}tasks.zul`);
    const rows = () => expect.poll(() => tab.locator('.z-listcell').allTextContents());
    await tab.locator('.z-intbox').fill('2');
    await click(tab, 'add');
    await labels(tab).toContain('Name it');
    await tab.locator('.z-textbox').fill('Weed');
    await click(tab, 'add');
    await rows().toEqual(['Weed', '2']);
    await tab.locator('.z-listitem').click();
    await tab.locator('.z-textbox').fill('Rake');
    await click(tab, 'update');
    await rows().toEqual(['Rake', '2']);
    await tab.locator('.z-listitem').click();
    await click(tab, 'delete');
    await rows().toEqual([]);
    expect(tasks).toEqual([]);
  });

  test('TypeScript calls the same client, and a hook may answer a 401', async () => {
    expectErrors();
    const tab = await newTab();
    await tab.goto(`${url}typed.zul`);
    await labels(tab).toEqual(['fern in the shade']);
  });
});

describe('when compiling', () => {
  const page = { ...JAVA, 'index.zul': FILES['values.zul'] };

  test("none of a service's code is published, nor a method that no page calls", async () => {
    const { code, diagnostics } = await compiledSite(page, { services: '/api' });
    expect(diagnostics).toEqual([]);
    expect(code).toContain('Garden/water');
    expect(code).not.toMatch(/SECRET_SQL|burn/);
  });

  test('without a back end, a bean that needs one is an error that says so', async () => {
    const { diagnostics } = await compiledSite(page);
    expect(diagnostics[0]).toMatchObject({
      severity: 'error',
      message: expect.stringContaining('--services'),
    });
  });

  test('a class is a service by a pattern', async () => {
    const files = { ...JAVA, 'index.zul': FILES['routes.zul'] };
    const { code } = await compiledSite(files, { services: '/api', service: ['*.Pri*'] });
    expect(code).toContain('Prices/total');
  });

  test('a locator that gives a DAO its password stays on the server, with what it hands out', async () => {
    const { code, diagnostics } = await compiledSite(
      {
        'index.zul': `<label viewModel="@id('vm') @init('Vm')" value="@load(vm.total)"/>`,
        'Vm.java': 'public class Vm { public int getTotal() { return Locator.sums().total(); } }',
        'Locator.java':
          'public class Locator { static Sums all = new Sums(new Dao("SECRET")); static Sums sums() { return all; } }',
        'Sums.java':
          'public class Sums { Dao dao; Sums(Dao dao) { this.dao = dao; } int total() { return dao.count(); } }',
        'Dao.java':
          'public class Dao { java.sql.Connection link; Dao(String password) {} int count() { return 1; } }',
      },
      { services: '/api' },
    );
    expect(diagnostics).toEqual([]);
    expect(code).toContain('Sums/total');
    expect(code).not.toContain('SECRET');
  });

  test('TypeScript is checked against the types of a client', () => {
    const root = makeFolder({
      ...FILES,
      'app/Typed.ts': FILES['app/Typed.ts'].replace('find(1)', "find('one')"),
    });
    const { stderr } = zulc(root, 'check', 'typed.zul', '--services', '/api', '--types');
    expect(stderr.match(/^\S+: error.*/gm)).toEqual([expect.stringMatching(/^app.Typed\.ts:10:.*'string'/)]);
  });
});

describe('zulc services', () => {
  let root, result;
  const controller = () => join(root, 'out/app/endpoints/GardenEndpoints.java');
  beforeAll(() => {
    root = makeFolder(FILES);
    result = zulc(root, 'services', '.', '--openapi', 'api.json', '--spring', 'out');
  });

  test('describes exactly what pages reach, as valid OpenAPI', async () => {
    const document = JSON.parse(readFileSync(join(root, 'api.json'), 'utf8'));
    expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
    expect(Object.keys(document.paths).join(' ')).toBe(
      '/Garden/count /Garden/count_Light /Garden/find /Garden/save /Garden/water /TaskDAO/delete /TaskDAO/findAll /TaskDAO/insert /TaskDAO/update /CurrentUser/get',
    );
  });

  test('writes endpoints that each refuse until they have a rule', () => {
    const source = readFileSync(controller(), 'utf8');
    expect(source.match(/@PostMapping/g)).toHaveLength(5);
    expect(source.match(/wire\.allowIf\(false\)/g)).toHaveLength(5);
  });

  test('warns of a credential, a lazy relation and a cycle', () => {
    expect(new Set(result.stderr.match(/(?<=\[)wire-\w+/g))).toEqual(
      new Set(['wire-credential', 'wire-lazy', 'wire-cycle']),
    );
  });

  test('overwrites nothing, and says what a file lacks', () => {
    writeFileSync(controller(), '// "/count" "/count_Light" "/find" "/save"');
    expect(zulc(root, 'services', '.', '--spring', 'out').stdout).toMatch(
      /Kept \S+GardenEndpoints.java, which lacks water:/,
    );
    expect(readFileSync(controller(), 'utf8')).toMatch(/^\/\//);
  });
});
