// Asks ZK for the answers in recorded.tsv: node test/zk-api/record.js <folder of ZK's jars> <web root> <its URL on ZK>
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { callOf } from './calls.js';
import { pageFor } from './page.js';
import { subjects } from './subjects.js';

const [jars, webRoot, url] = process.argv.slice(2);
const here = (name) => join(import.meta.dirname, name);
const classOf = (subject) => `org.zkoss.${subject.package}.${subject.name}`;

/** What all components share is called on a div, and what events share on a plain one. */
const SHARED = /^(AbstractComponent|HtmlBasedComponent|XulElement|Component|ComponentCtrl|Event)$/;
const ENDING = `<zscript>String encoded = Base64.getEncoder().encodeToString(String.join("\\n", answers).getBytes("UTF-8"));</zscript>
<label value="ANSWERS\${encoded}END"/>`;

const methods = execFileSync(
  'java',
  ['-cp', join(jars, '*'), here('Methods.java'), ...subjects.map(classOf)],
  { encoding: 'utf8', maxBuffer: 1e8 },
)
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t'))
  .map(([owner, declarer, result, method, types = '']) => ({
    owner,
    declarer,
    result,
    method,
    parameters: types.split(',').filter(Boolean),
  }));
const signature = ({ method, parameters }) => `${method}(${parameters})`;
const ofEveryComponent = new Set(methods.filter(({ owner }) => owner.endsWith('.Div')).map(signature));

function callsOf(subject) {
  const all = methods.filter(({ owner }) => owner === classOf(subject));
  const isComponent = subject.package === 'zul' && subject.markup;
  const isShared = (each) =>
    SHARED.test(each.declarer) || (isComponent && ofEveryComponent.has(signature(each)));
  const own = all.filter(
    (each) =>
      !isShared(each) ||
      /^(Div|Event)$/.test(subject.name) ||
      /^(getZclass|getMold|clone)$/.test(each.method),
  );
  const calls = own.map((each) => ({ subject: subject.name, ...callOf(subject, each, all) }));
  return [...new Map(calls.map((each) => [each.call, each])).values()].sort((a, b) =>
    a.call < b.call ? -1 : 1,
  );
}

let pages = 0;

/** A call that BeanShell cannot make ends its page, so a page that fails is halved. */
async function ask(calls) {
  const name = `calls-${++pages}.zul`;
  writeFileSync(join(webRoot, name), pageFor(calls, ENDING));
  const encoded = /ANSWERS(.*?)END'/.exec(
    await (await fetch(`${url}/${name}`, { headers: { 'accept-language': 'en-US' } })).text(),
  )?.[1];
  const answers =
    encoded && atob(encoded.replace(/\\x2B/gi, '+').replace(/\\x3D/gi, '=').replaceAll('\\', '')).split('\n');
  if (answers?.length === calls.length)
    return answers.map((answer) => Buffer.from(answer, 'latin1').toString());
  if (calls.length === 1) return ['-'];
  const half = calls.length >> 1;
  return [...(await ask(calls.slice(0, half))), ...(await ask(calls.slice(half)))];
}

const lines = [];
for (const subject of subjects) {
  const calls = callsOf(subject);
  const answers = await ask(calls.filter(({ isCalled }) => isCalled));
  // ZK's messages are its own, so only the failure is kept.
  for (const { call, isCalled } of calls)
    lines.push(
      [subject.name, call, isCalled ? answers.shift().replace(/^throws .*/, 'throws') : '-'].join('\t'),
    );
}
writeFileSync(here('recorded.tsv'), `${lines.join('\n')}\n`);
console.log(`${lines.length} calls in ${pages} pages`);
