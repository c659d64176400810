import { chromium } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { ensureChromium } from '../tools/chromium.js';
import { host, zulc } from './cli.js';
import { makeFolder } from './files.js';

const WHO = '<label sclass="who" value="user=${sessionScope.user}"/>';
const root = makeFolder({
  'home.zul': `<vlayout>${WHO}<button label="Sign in" onClick='session.setAttribute("user", "ann"); Executions.sendRedirect("account.zul");'/></vlayout>`,
  'account.zul': `<vlayout>${WHO}<a href="logout.zul">Sign out</a><a href="home.zul">Home</a></vlayout>`,
  'logout.zul': `<vlayout><zscript>session.invalidate();</zscript>${WHO}<label value="Signed out"/></vlayout>`,
});
let url;

beforeAll(async () => {
  const out = makeFolder();
  expect(zulc(root, 'build', '.', '--out-dir', out)).toMatchObject({ status: 0 });
  url = await host(out);
});

test('after signing out, a page that Back restores does not bring the session back', async () => {
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
  try {
    const page = await browser.newPage();
    await page.goto(`${url}home.html`);
    await page.getByText('Sign in').click();
    await page.getByText('user=ann').waitFor();
    await page.evaluate(() => (window.wasHere = true));
    await page.getByText('Sign out').click();
    await page.getByText('Signed out').waitFor();
    await page.goBack({ waitUntil: 'commit' });
    await expect.poll(() => page.evaluate(() => window.wasHere)).toBe(true);
    await page.evaluate(() => document.querySelector('a[href*=home]').click());
    await page.getByText('Sign in').waitFor();
    expect(await page.textContent('.who')).toBe('user=');
  } finally {
    await browser.close();
  }
});
