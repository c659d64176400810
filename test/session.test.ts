import { chromium } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { ensureChromium } from '../tools/chromium.js';
import { newTab } from './browser.js';
import { host, zulc } from './cli.js';
import { makeFolder } from './files.js';

const WHO = '<label sclass="who" value="user=${sessionScope.user}"/>';
const VALUES = {
  day: ['LocalDate.of(2024, 1, 31)', '((LocalDate) $).plusDays(1)', '2024-02-01'],
  meeting: [
    'ZonedDateTime.parse("2024-03-30T12:00+01:00[Europe/Berlin]")',
    '((ZonedDateTime) $).plusDays(1)',
    '2024-03-31T12:00+02:00[Europe/Berlin]',
  ],
  weekday: ['DayOfWeek.MONDAY', '$ == DayOfWeek.MONDAY', 'true'],
  calendar: ['new GregorianCalendar(2024, 0, 31)', '((Calendar) $).get(Calendar.DAY_OF_WEEK)', '4'],
  price: ['new java.math.BigDecimal("1.50")', '((java.math.BigDecimal) $).negate()', '-1.50'],
  id: ['UUID.fromString("0-0-0-0-1")', '$.equals(UUID.fromString("0-0-0-0-1"))', 'true'],
  cart: ['new ListModelList(Arrays.asList("x", "y"))', '((ListModelList) $).getElementAt(1)', 'y'],
  users: ['new HashSet(Arrays.asList(new User("Bob")))', '((Set) $).contains(new User("Bob"))', 'true'],
  sorted: ['new TreeSet(Arrays.asList("c", "a"))', '((Set) $).add("b") + " " + $', 'true [a, b, c]'],
  byDay: [
    'new HashMap(Map.of(LocalDate.of(2024, 1, 31), 2.0))',
    '((Map) $).get(LocalDate.of(2024, 1, 31))',
    '2.0',
  ],
};
const each = (write) =>
  Object.entries(VALUES)
    .map(([name, parts]) => write(name, ...parts))
    .join('\n');
const java = (code) =>
  `<zscript><![CDATA[import java.util.*; import java.time.*; import a.User;\n${code}]]></zscript>`;

const root = makeFolder({
  'a/User.java': `package a; public class User { String name; public User(String name) { this.name = name; }
    public boolean equals(Object other) { return other instanceof User && ((User) other).name.equals(name); }
    public int hashCode() { return name.hashCode(); } }`,
  'store.zul': `<zk>${java(each((name, value) => `session.setAttribute("${name}", ${value});`))}<label value="Stored"/></zk>`,
  'between.zul':
    '<label value="${sessionScope.day} ${sessionScope.day.year} ${sessionScope.price} ${sessionScope.cart}"/>',
  'read.zul': `<zk>${java(`List read = new ArrayList();\n${each((name, _, use) => `read.add("" + (${use.replaceAll('$', `session.getAttribute("${name}")`)}));`)}`)}
    <label forEach="\${read}" value="\${each}"/></zk>`,
  'unnamed.zul': `<zk><zscript>java.util.Set set = (java.util.Set) session.getAttribute("sorted"); set.add("aa"); String text = set.toString();</zscript><label value="\${text}"/></zk>`,
  'home.zul': `<vlayout>${WHO}<button label="Sign in" onClick='session.setAttribute("user", "ann"); Executions.sendRedirect("account.zul");'/></vlayout>`,
  'account.zul': `<vlayout>${WHO}<a href="logout.zul">Sign out</a><a href="home.zul">Home</a></vlayout>`,
  'too-much.zul': `<zk><zscript>session.setAttribute("user", "bob"); session.setAttribute("report", "x".repeat(6000000));</zscript><label value="Stored"/></zk>`,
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

test("Java's values come back whole, also after a page that has no Java and on one that does not name their class", async () => {
  const page = await newTab();
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  const labelsOf = async (name) => {
    await page.goto(`${url}${name}.html`);
    await page.locator('.z-label').first().waitFor();
    return page.locator('.z-label').allTextContents();
  };
  await labelsOf('store');
  expect(await labelsOf('between')).toEqual(['2024-01-31 2024 1.50 [x, y]']);
  expect(await labelsOf('read')).toEqual(Object.values(VALUES).map(([, , expected]) => expected));
  expect(await labelsOf('unnamed')).toEqual(['[a, aa, b, c]']);
  expect(warnings).toEqual([]);
});

test("when storage is full, the next page has this user's session without what did not fit", async () => {
  const page = await newTab();
  await page.goto(`${url}home.html`);
  await page.getByText('Sign in').click();
  await page.getByText('user=ann').waitFor();
  await page.goto(`${url}too-much.html`);
  await page.getByText('Stored').waitFor();
  await page.goto(`${url}account.html`);
  expect(await page.textContent('.who')).toBe('user=bob');
});
