// Damaged input must give a result or a message: never a crash, a hang or a module that does not parse.
// For a longer search: FUZZ_SCALE=100 FUZZ_SEED=7 npx vitest run test/damaged-input --testTimeout 0
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { compileUnit } from '../dist/src/compile.js';
import { SourceFile } from '../dist/src/diagnostics/source-file.js';
import { Program } from '../dist/src/link/program.js';
import { parseLabels } from '../dist/src/project/labels.js';
import { Project } from '../dist/src/project/project.js';
import { javaRegex } from '../dist/src/runtime/constraint/java-regex.js';
import {
  DecimalFormat,
  Div,
  Label,
  SimpleConstraint,
  SimpleDateFormat,
  Textbox,
} from '../dist/src/runtime/index.js';
import { MessageFormat } from '../dist/src/runtime/jdk/text/message-format.js';
import { mutate, seeded } from './mutate.js';

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const FIXTURES = join(import.meta.dirname, '../fixtures');
const ROOTS = [FIXTURES, join(import.meta.dirname, '../src/java/programs')].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => !name.includes('.'))
    .map((name) => join(folder, name)),
);

const isReplaced = (file) => file.endsWith('.java') && existsSync(file.replace(/java$/, 'ts'));
const pick = (random, items) => items[Math.floor(random() * items.length)];

/** Calls `attempt` with each round's random numbers, and expects that it finds no fault. One of each kind is shown. */
async function search(rounds, attempt) {
  const random = seeded(SEED);
  const faults = new Map();
  for (let round = 0; round < rounds * SCALE; round++) {
    const fault = await attempt(random);
    if (fault && !faults.has(fault.kind)) faults.set(fault.kind, fault.input);
  }
  expect([...faults]).toEqual([]);
}

/** Puts one of the text's own `pieces` in the place of another, or drops it, which mostly keeps the syntax whole. */
function exchange(random, text, pieces) {
  const found = [...text.matchAll(pieces)];
  if (!found.length) return text;
  const { index, 0: old } = pick(random, found);
  return (
    text.slice(0, index) + (random() < 0.2 ? '' : pick(random, found)[0]) + text.slice(index + old.length)
  );
}

async function faultOfCompiling(project, file, source) {
  try {
    const program = new Program(project, () => []);
    if (file.endsWith('.java')) program.expose(file);
    const { code, diagnostics } = await compileUnit(program, file, source);
    if (!code && !diagnostics.length) return 'neither code nor a diagnostic';
    return parseSync('module.ts', code).errors[0]?.message;
  } catch (error) {
    return error.stack.split('\n', 2).join();
  }
}

test.each([
  [
    'page',
    '.zul',
    400,
    [/(?<=\s)[\w:]+="[^"]*"/g, /[\w:]+(?==")/g, /(?<==")[^"]+/g, /<[^<>]+\/>/g, /(?<=<)[\w:]+(?=[^<>]*\/>)/g],
  ],
  ['Java class', '.java', 120, [/\w+/g, /[^\w\s(){}"]+/g, /\([^()]*\)/g, /^.*;$/gm, /\b[A-Z]\w*/g]],
])('a damaged %s compiles to a valid module or is refused', async (_, ending, rounds, pieces) => {
  const inputs = ROOTS.flatMap((root) => {
    const projects = [false, true].map((preview) => new Project({ root, preview }));
    return readdirSync(root, { recursive: true })
      .filter((name) => name.endsWith(ending) && !isReplaced(join(root, name)))
      .map((name) => [projects, join(root, name)]);
  });
  await search(rounds, async (random) => {
    const [projects, file] = pick(random, inputs);
    const whole = readFileSync(file, 'utf8');
    const source =
      random() < 0.2
        ? mutate(random, whole, '${}()<>@\'".,;=/\\ ')
        : exchange(random, whole, pick(random, [...pieces, /\w+/g]));
    const kind = await faultOfCompiling(pick(random, projects), file, source);
    const original = new Set(whole.split('\n'));
    return kind && { kind, input: [file, ...source.split('\n').filter((line) => !original.has(line))] };
  });
});

const tree = new Div();
tree.appendChild(new Div());
tree.children[0].appendChild(new Label());

/** The engine's own errors, as opposed to ours, which say what is wrong with the input. */
const CRASH =
  /Cannot read|Cannot convert|is not a function|is not iterable|Invalid (time|array|count|string)|call stack|BigInt/;

test.each([
  [
    'constraint',
    [
      'no empty, no negative: Too low, end_before',
      '/[a-z]+\\d{2,}/i: Letters',
      'between 20200101 and 20201231',
      'min 1 max 9.5',
      'after 120000',
    ],
    (text, random) =>
      new SimpleConstraint(text).validate(new Textbox(), pick(random, ['ab12', '', -1, new Date(0), null])),
  ],
  [
    'selector',
    ['div > div#a.b label[value^="x"], :nth-child(2n+1) ~ *', 'div::shadow#a'],
    (text) => tree.queryAll(text),
  ],
  [
    'regular expression',
    ['(?i)^\\Qa.b\\E[\\p{Alpha}&&[^x]]++(?<n>\\h|\\z)\\k<n>'],
    (text) => javaRegex(text).test('a.bc'),
  ],
  [
    'number pattern',
    ["'#'¤#,##0.00%;(#)", '00.###E0', '#,####.0‰'],
    (text, random) => {
      const format = new DecimalFormat(text);
      format.parse(format.format(pick(random, [0, -1234.565, 1e21, 1e-9, 10n ** 30n])));
    },
  ],
  ['typed number', ['-1,234.50', '1.5E3'], (text) => new DecimalFormat('#,##0.##').parse(text)],
  [
    'date pattern',
    ["EEE, d MMM yyyy G 'at' hh:mm:ss.SSS a z", 'YYYY-ww-u D F W kk KK XXX Z'],
    (text) => {
      const format = new SimpleDateFormat(text);
      format.parse(format.format(new Date(1e12)));
    },
  ],
  [
    'typed date',
    ['12 Mar 2021 10:30:59 +0100'],
    (text) => new SimpleDateFormat('d MMM yyyy HH:mm:ss Z').parse(text),
  ],
  [
    'message',
    ["It''s {0,number,#.#} on {1,date,short} '{' {0,choice,0#none|1<{0} more}"],
    (text) => MessageFormat.format(text, 2, new Date(0)),
  ],
  [
    'file of labels',
    ['# note\na.b = c\\u00e9 \\\n d\ne={\nf\n}\ng. {\nh=${a.b}\n}'],
    (text) => parseLabels(new SourceFile('a.properties', text)),
  ],
])('a damaged %s is read or refused with a message', async (_, samples, read) => {
  let accepted = 0;
  await search(500, (random) => {
    const input = mutate(random, pick(random, samples), '(){}[]\'"\\/.,:;#09E-|* ');
    try {
      read(input, random);
      accepted++;
    } catch (error) {
      if (CRASH.test(error.message)) return { kind: error.stack.split('\n', 2).join(), input };
    }
    return undefined;
  });
  expect(accepted).toBeGreaterThan(0);
});
