import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../../dist/src/index.js';
import { expectErrors, openUrl, serveFolder } from '../browser.js';
import { makeFolder } from '../files.js';
import { isNeverMade } from './calls.js';
import { DIFFERENCES } from './differences.js';
import { FIRST_LINE, pageFor } from './page.js';

const linesOf = (name) =>
  readFileSync(join(import.meta.dirname, name), 'utf8')
    .trimEnd()
    .split('\n');

const recorded = linesOf('recorded.tsv')
  .map((line) => line.split('\t'))
  .map(([subject, call, answer]) => ({ subject, call, answer, name: call.replace(/^c/, subject) }));
const refusedNames = new Set(linesOf('refused.txt'));

/** ZK's answer is "throws" where it refused the arguments, and "-" where a method has no ordinary ones. */
const isUnanswered = ({ answer }) => answer === 'throws' || answer === '-';

test('each method that is left out is refused when compiling, with a reason', async () => {
  const calls = recorded.filter(({ name }) => refusedNames.has(name));
  const { diagnostics } = await compile(pageFor(calls), { filename: join(makeFolder(), 'calls.zul') });
  const explained = diagnostics.filter(
    ({ code, severity }) => severity === 'error' && !code.startsWith('java-unknown'),
  );
  expect(new Set(explained.map(({ line }) => calls[line - FIRST_LINE].name))).toEqual(refusedNames);
});

test('so is one that a script calls on an implicit object', async () => {
  const script =
    'desktop.webApp.getRealPath("/"); execution.getRemoteAddr(); page.getStyle(); session.getAttribute("a");';
  const { diagnostics } = await compile(`<zscript>${script}</zscript>`, {
    filename: join(makeFolder(), 'a.zul'),
  });
  expect(diagnostics.map(({ message }) => message.split(' ')[0])).toEqual([
    'WebApp.getRealPath()',
    'Execution.getRemoteAddr()',
    'Page.getStyle()',
  ]);
});

test("each other public method gives ZK's answer, or differs as the manual says", async () => {
  // A call with arguments that ZK refuses may spoil the page for others, so those come last.
  const calls = recorded
    .filter(({ name, subject, call }) => !refusedNames.has(name) && !isNeverMade(subject, call))
    .toSorted((a, b) => isUnanswered(a) - isUnanswered(b));
  const url = `${await serveFolder(makeFolder({ 'calls.zul': pageFor(calls) }), {}, false)}calls.zul`;
  // Compiling and running thousands of calls takes longer than a tab waits.
  await fetch(`${url}?import`);
  expectErrors();
  const page = await openUrl(url, undefined, { timeout: 90_000 });
  const answers = await page.evaluate(() => [...zul.page.getAttribute('answers')]);
  const differing = calls
    .map((each, index) => ({ ...each, here: answers[index] }))
    .filter((each) =>
      isUnanswered(each) ? /has no method|is not a function/.test(each.here) : each.here !== each.answer,
    );
  const unlisted = differing.filter(({ name }) => !DIFFERENCES.some((pattern) => pattern.test(name)));
  expect(unlisted).toEqual([]);
  expect(DIFFERENCES.filter((pattern) => !differing.some(({ name }) => pattern.test(name)))).toEqual([]);
}, 180_000);
