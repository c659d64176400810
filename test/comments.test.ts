import { transformSync } from 'esbuild';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileReachable } from '../dist/src/compile.js';
import { Reporter } from '../dist/src/diagnostics/reporter.js';
import { usesLook } from '../dist/src/link/look.js';
import { Program } from '../dist/src/link/program.js';
import { parseXml } from '../dist/src/parser/parse.js';
import { Project } from '../dist/src/project/project.js';
import { walk } from '../dist/src/project/walk.js';
import { PROJECT } from './cli.js';
import { makeFolder, writeFiles } from './files.js';
import { seeded } from './mutate.js';

const FIXTURES = join(PROJECT, 'fixtures');

/** Each of these would change what ships if it were code. They fit in an attribute, in any language. */
const BAIT = [
  'Library.getProperty(`db.password`) db.password',
  'Executions.createComponents(name + `.zul`) /WEB-INF/private.zul',
  'Labels.getLabel(key), labels',
  'z-icon-star z-icon- iconSclass = icon',
  'Themes.setTheme(dark) Preferences.save()',
  'export class Old {} export default class Gone {}',
  'jQuery(zul.wgt.Label), zkbind.$(x), zUtl.now(), zWatch',
  'Clients.evalJavaScript(code) createComponentsDirectly(markup)',
  '@Command(save) @DefaultCommand class Composer',
];

const isScript = ({ name }) => name === 'zscript' || name === 'script';

/** The offsets in a page where a comment of XML, and one of a script, may go. */
function placesIn(element, found = { markup: [], script: [] }) {
  found.markup.push(element.location.offset);
  const handlers = element.attributes.filter(
    ({ name, value }) => /^on[A-Z]/.test(name) && /^\w+[.(]/.test(value.text),
  );
  const blocks = isScript(element) ? element.children.filter((child) => child.kind === 'text') : [];
  for (const { value } of [...handlers, ...blocks])
    if (value.text.trim()) found.script.push(value.trim().at().offset);
  for (const child of element.children) if (child.kind === 'element') placesIn(child, found);
  return found;
}

function withComments(project, file, random) {
  const source = project.read(file);
  const bait = () => BAIT[Math.floor(random() * BAIT.length)];
  const inserts = [];
  if (/\.(?:zul|zhtml)$/.test(file)) {
    const { markup, script } = placesIn(parseXml(source, new Reporter()).root);
    inserts.push(...markup.map((at) => [at, `<!-- ${bait().replaceAll('`', '"')} <?page title="x"?> -->`]));
    inserts.push(...script.map((at) => [at, `/* ${bait().replaceAll('`', '')} */ `]));
  } else {
    const ends = [...source.text.matchAll(/[;{]\n(?= *(?:[a-z@}]|$))/gm)].map(({ index }) => index + 2);
    const comment = () => bait().replaceAll('`', '"');
    inserts.push(
      ...[0, ...ends].map((at) => [at, random() < 0.5 ? `// ${comment()}\n` : `/*\n${comment()}\n*/\n`]),
    );
  }
  return inserts
    .filter(() => random() < 0.7)
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, comment]) => text.slice(0, at) + comment + text.slice(at), source.text);
}

/** Each module of a web root without its comments and positions. */
async function shipped(root) {
  const project = new Project({ root });
  const pages = project.pages.filter((page) => !page.includes('WEB-INF'));
  const program = new Program(project, () => pages);
  const modules = { look: await usesLook(program) };
  for await (const [file, { code, diagnostics }] of compileReachable(program, pages)) {
    const bare = transformSync(code, { loader: 'ts', minifyWhitespace: true, legalComments: 'none' }).code;
    modules[project.webPath(file)] = [
      bare.replace(/:\d+:\d+"/g, '"'),
      ...diagnostics.map((each) => each.message),
    ];
  }
  return modules;
}

const roots = readdirSync(FIXTURES, { withFileTypes: true }).filter((entry) => entry.isDirectory());

test.each(roots.map(({ name }, seed) => [name, seed]))(
  'comments change nothing that ships: %s',
  async (name, seed) => {
    const root = makeFolder({
      'WEB-INF/private.zul': '<label value="private"/>',
      'WEB-INF/zk-label.properties': 'key=text',
      'WEB-INF/zk.xml':
        '<zk><library-property><name>db.password</name><value>x</value></library-property></zk>',
    });
    cpSync(join(FIXTURES, name), root, { recursive: true });
    const before = await shipped(root);

    const [project, random] = [new Project({ root }), seeded(seed + 1)];
    const isUtf8 = (file) => project.read(file).text === readFileSync(file, 'utf8');
    const files = walk(root, /\.(?:zul|zhtml|java|ts|zs)$/).filter(isUtf8);
    const changed = files.map((file) => [file, withComments(project, file, random)]);
    expect(changed.filter(([file, text]) => text !== readFileSync(file, 'utf8')).length).toBeGreaterThan(
      files.length / 2,
    );
    for (const [file, text] of changed) writeFileSync(file, text);

    expect(await shipped(root)).toEqual(before);
  },
);

test('the same words as code do change it', async () => {
  const root = makeFolder({ 'a.zul': '<zscript>int x;</zscript>', 'WEB-INF/private.zul': '<label/>' });
  expect(Object.keys(await shipped(root))).toEqual(['look', '/a.zul']);
  writeFiles(root, { 'a.zul': '<zscript>Executions.createComponents(name + ".zul", null, null);</zscript>' });
  expect(Object.keys(await shipped(root))).toContain('/WEB-INF/private.zul');
});
