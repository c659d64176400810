import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectErrors, newTab } from '../test/browser.js';
import { PROJECT, start, zulc } from '../test/cli.js';
import { makeFolder } from '../test/files.js';
import { click } from '../test/page-text.js';

const database = join(makeFolder(), 'examples.sqlite');
const startExamples = () =>
  start(PROJECT, ['examples/server/.build/start.js', '--port', '0'], { EXAMPLES_DATABASE: database });
let server;

beforeAll(async () => {
  server = await startExamples();
});

async function open(title) {
  const page = await newTab({});
  await page.goto(server.url);
  await page.getByText(title, { exact: true }).click();
  return page;
}

const expectTexts = (page, selector, texts) =>
  expect
    .poll(() =>
      page
        .locator(selector)
        .allInnerTexts()
        .then((all) => all.map((text) => text.replace(/\s+/g, ' ').trim())),
    )
    .toEqual(texts);

test('the pages pass the type checker', () => {
  expect(zulc(PROJECT, 'check', 'examples', '--types')).toMatchObject({ stderr: '', status: 0 });
});

test('the form refuses a bad address, and takes a good one', async () => {
  const page = await open('Form');
  await page.locator('.z-textbox').first().fill('Ada');
  await click(page, 'Book');
  await expectTexts(page, '.z-errorbox', ['That is not an email address']);
  await page.locator('.z-textbox').last().fill('ada@example.org');
  await page.keyboard.press('Enter');
  await page.getByText('Ada (ada@example.org): 2 inside').waitFor();
});

test.each(['Search', 'Search, in MVVM'])('%s finds plants and shows one', async (title) => {
  const page = await open(title);
  await page.getByPlaceholder('Name or family').fill('mint');
  await page.keyboard.press('Enter');
  await expectTexts(page, '.z-listitem', ['Basil Mint 3.50', 'Lavender Mint 6.90']);
  await page.getByText('Lavender').click();
  await page.getByText('Trim after flowering').waitFor();
});

test('an employee is changed only on Save', async () => {
  const page = await open('Employees');
  await page.getByText('Driver').click();
  await page.locator('.z-textbox').fill('Courier');
  await page.keyboard.press('Tab');
  await expectTexts(page, '.z-listitem-selected', ['102 Driver 30']);
  await click(page, 'Save');
  await expectTexts(page, '.z-listitem-selected', ['102 Courier 30']);
});

test('the cart hears the shelf, and the shelf hears of the order', async () => {
  const page = await open('Cart');
  for (const product of ['bagel', 'bagel', 'rye loaf']) await click(page, `Add ${product}`);
  await page.getByText('Total 6.90').waitFor();
  await click(page, 'Order');
  await page.getByText('Last order: 6.90').waitFor();
});

test('hand-written components work without the compiler', async () => {
  const page = await open('Runtime only');
  await click(page, 'More');
  await expect.poll(() => page.locator('meter').evaluate((meter) => meter.value)).toBe(1);
});

describe('to-do', () => {
  async function register(name) {
    const page = await open('To-do');
    await page.locator('.z-textbox').first().fill(name);
    await page.locator('[type=password]').fill('long enough');
    await click(page, 'Create account');
    await page.getByText(`Signed in as ${name}.`).waitFor();
    return page;
  }

  async function add(page, subject) {
    await page.getByPlaceholder('What needs doing?').fill(subject);
    await click(page, 'Add');
    await page.locator('.z-listitem').getByText(subject).click();
  }

  test('items are validated and saved, and survive a restart', async () => {
    const page = await register('first');
    await add(page, 'Buy flour');
    const subject = page.locator('.z-groupbox input');
    await subject.fill(' ');
    await click(page, 'Save');
    await page.getByText('An item needs a subject.').waitFor();
    await subject.fill('Buy rye flour');
    await page.selectOption('select', { label: 'High' });
    await click(page, 'Save');
    await expectTexts(page, '.z-listitem', ['Buy rye flour High Delete']);

    await page.goto('about:blank');
    await server.stop();
    server = await startExamples();
    await page.goto(`${server.url}to-do/index.zul`);
    await expectTexts(page, '.z-listitem', ['Buy rye flour High Delete']);
    await click(page, 'Sign out');
    await page.getByText('Create account').waitFor();
  });

  test('a failed save is shown, and keeps what was typed', async () => {
    const page = await register('second');
    await add(page, 'Sweep');
    expectErrors();
    await page.route('**/api/items/*', (route) => route.abort());
    await page.locator('.z-groupbox input').fill('Sweep the yard');
    await click(page, 'Save');
    await page.getByText('The server cannot be reached.').waitFor();
    expect(await page.inputValue('.z-groupbox input')).toBe('Sweep the yard');
    await expectTexts(page, '.z-listitem', ['Sweep Normal Delete']);
  });

  test("the server checks every request, and hides one user's items from another", async () => {
    const call = (method, path, body, cookie = '') =>
      fetch(`${server.url}api/${path}`, {
        method,
        headers: { 'content-type': 'application/json', cookie },
        body: JSON.stringify(body),
      });
    const signUp = async (name) =>
      (await call('POST', 'users', { name, password: 'long enough' })).headers.get('set-cookie');
    const [owner, other] = [await signUp('third'), await signUp('fourth')];
    const { id } = await (await call('POST', 'items', { subject: 'Private' }, owner)).json();
    expect(owner).toContain('HttpOnly');
    expect(await (await call('GET', 'items', undefined, other)).json()).toEqual([]);
    const refused = [
      call('GET', 'items'),
      call('PUT', `items/${id}`, { subject: 'Mine' }, other),
      call('DELETE', `items/${id}`, {}, other),
      call('POST', 'session', { name: 'third', password: 'wrong' }),
    ];
    expect((await Promise.all(refused)).map(({ status }) => status)).toEqual([401, 404, 404, 401]);
  });
});
