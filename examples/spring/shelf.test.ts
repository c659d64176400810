import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { expectErrors, newTab } from '../../test/browser.js';
import { PROJECT, start } from '../../test/cli.js';

let server;
beforeAll(async () => {
  server = await start(
    PROJECT,
    [join(import.meta.dirname, 'start.mjs'), '--server.port=0'],
    {},
    /http:\/\/127\S+\//,
  );
});

const titles = (tab) => tab.locator('.z-row > :first-child').allInnerTexts();
const rowOf = (tab, text) => tab.locator('.z-row', { hasText: text });
const press = (within, name) => within.getByText(name, { exact: true }).click();

async function signIn(name, password = name) {
  const tab = await newTab({});
  await tab.goto(server.url);
  await tab.getByPlaceholder('Name').fill(name);
  await tab.getByPlaceholder('Password').fill(password);
  await tab.keyboard.press('Enter');
  if (password === name) await tab.locator('.z-row').first().waitFor();
  return tab;
}

async function editTitle(tab, old, title) {
  await press(rowOf(tab, old), 'Edit');
  const field = tab.locator('.z-window-modal .z-textbox');
  await field.fill(title);
  return field;
}

test('a wrong password is refused', async () => {
  const tab = await signIn('clerk', 'guess');
  await tab.getByText('That name and password do not match.').waitFor();
  expect(tab.url()).toBe(server.url);
});

test('the list comes from the database, and follows the filter', async () => {
  const tab = await signIn('clerk');
  expect(await titles(tab)).toEqual(['Bread at Home', 'Knots and Splices', 'Small Hours', 'The Long Tide']);
  expect(await rowOf(tab, 'Knots').innerText()).toMatch(/Manual\s+2019-03-04\s+18\.50/);
  await tab.getByPlaceholder('Filter').pressSequentially('long');
  await expect.poll(() => titles(tab)).toEqual(['The Long Tide']);
});

test('a save keeps the cost, which the browser never had', async () => {
  const tab = await signIn('clerk');
  const answers = [];
  tab.on('response', (response) => response.url().endsWith('/search') && answers.push(response.text()));
  await editTitle(tab, 'Small Hours', 'Small Hours II');
  await press(tab, 'Save');
  await tab.locator('.z-window-modal').waitFor({ state: 'detached' });
  await expect.poll(() => answers.length).toBe(1);
  expect(await answers[0]).toContain('Small Hours II');
  expect(await answers[0]).not.toContain('cost');
  await press(tab, 'Totals');
  expect(await rowOf(tab, /Poetry\s*1\s*\d/).innerText()).toMatch(/7\.90/);
});

test('a refused save shows its reason, and leaves the dialog as it was', async () => {
  expectErrors();
  const tab = await signIn('clerk');
  const field = await editTitle(tab, 'Knots', 'bread at home');
  await press(tab, 'Save');
  await tab
    .locator('.z-window-modal')
    .getByText(/bread at home/)
    .waitFor();
  expect(await field.inputValue()).toBe('bread at home');
});

test('a clerk may not delete, and a manager may', async () => {
  expectErrors();
  for (const name of ['clerk', 'manager']) {
    const tab = await signIn(name);
    await press(rowOf(tab, 'Long Tide'), 'Delete');
    await press(tab, 'Yes');
    if (name === 'clerk') await tab.getByText('You are not allowed to do this.').waitFor();
    await expect.poll(() => rowOf(tab, 'Long Tide').count()).toBe(name === 'clerk' ? 1 : 0);
  }
});

test('an expired sign-in is told, and what was typed stays', async () => {
  expectErrors();
  const tab = await signIn('clerk');
  const field = await editTitle(tab, 'Knots', 'Knots');
  await tab.context().clearCookies({ name: 'JSESSIONID' });
  await press(tab, 'Save');
  await tab.getByText('your sign-in has expired').waitFor();
  expect(await field.inputValue()).toBe('Knots');
});

test('a stopped server is told, and what was typed stays', async () => {
  expectErrors();
  const tab = await signIn('clerk');
  const field = await editTitle(tab, 'Knots', 'Knots');
  await server.stop();
  await press(tab, 'Save');
  await tab.getByText('The server cannot be reached.').waitFor();
  expect(await field.inputValue()).toBe('Knots');
});
