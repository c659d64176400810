import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const SOURCE = dirname(createRequire(import.meta.url).resolve('@fortawesome/fontawesome-free/package.json'));
const CREDIT = '/*! Icons: Font Awesome Free by Fonticons, Inc., https://fontawesome.com, CC BY 4.0 */';
const FOLDERS: Record<string, string> = { far: 'regular', fab: 'brands', fas: 'solid' };

/** The drawing is 1.25em square, around a sign of about 1em. */
const BOX =
  'content:"";display:inline-block;flex:none;width:1.25em;height:1.25em;margin:-.125em;vertical-align:-.125em;' +
  'background:currentColor;mask:var(--z-icon) center/contain no-repeat;forced-color-adjust:preserve-parent-color';

const spin = (timing: string): string =>
  `{display:inline-block;animation:z-icon-spin ${timing} infinite}@keyframes z-icon-spin{to{rotate:1turn}}`;
const stacked = 'position:absolute;inset:0;display:grid;place-content:center';

/** The classes that change an icon rather than name one. */
const MODIFIERS: Record<string, string> = {
  ...Object.fromEntries(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((times) => [`${times}x`, `{font-size:${times}em}`]),
  ),
  ...Object.fromEntries([90, 180, 270].map((angle) => [`rotate-${angle}`, `::before{rotate:${angle}deg}`])),
  '2xs': '{font-size:.625em}',
  '2xl': '{font-size:2em}',
  ul: '{position:relative;padding-inline-start:2.5em;list-style:none}',
  li: '{position:absolute;inset-inline-start:.75em}',
  beat: '{display:inline-block;animation:z-icon-beat 1s infinite}@keyframes z-icon-beat{45%{scale:1.25}}',
  xs: '{font-size:.75em}',
  sm: '{font-size:.875em}',
  lg: '{font-size:1.33em}',
  xl: '{font-size:1.5em}',
  fw: '{display:inline-block;width:1.29em;text-align:center}',
  spin: spin('2s linear'),
  pulse: spin('1s steps(8)'),
  'flip-horizontal': '::before{scale:-1 1}',
  'flip-vertical': '::before{scale:1 -1}',
  border: '{padding:.2em .25em;border:.08em solid var(--z-border);border-radius:.1em}',
  'pull-left': '{float:left;margin-right:.3em}',
  'pull-right': '{float:right;margin-left:.3em}',
  inverse: '{color:var(--z-surface)}',
  stack: '{position:relative;display:inline-block;width:2em;height:2em;vertical-align:middle}',
  'stack-1x': `{${stacked}}`,
  'stack-2x': `{${stacked};font-size:2em}`,
};

/** Each style's drawings as CSS URLs, by `style/name`. */
function readDrawings(): Map<string, string> {
  const drawings = new Map<string, string>();
  for (const style of ['brands', 'regular', 'solid']) {
    for (const file of readdirSync(join(SOURCE, 'svgs-full', style))) {
      const source = readFileSync(join(SOURCE, 'svgs-full', style, file), 'utf8');
      const image = source
        .replace(/<!--.*?-->| fill="currentColor"/gs, '')
        .trim()
        .replaceAll('"', "'");
      drawings.set(
        `${style}/${file.replace('.svg', '')}`,
        `url("data:image/svg+xml,${image.replace(/[<>#]/g, encodeURIComponent)}")`,
      );
    }
  }
  return drawings;
}

/** The names of Font Awesome 4, which most ZK pages use, with the `style/name` of each today. */
function readOlderNames(): [string, string][] {
  const list = /shims = (\[\[.*?]]);/s.exec(readFileSync(join(SOURCE, 'js/v4-shims.js'), 'utf8'))![1];
  const shims = JSON.parse(list) as [string, string | null, string | null][];
  return shims.map(([older, prefix, name]) => [older, `${FOLDERS[prefix ?? 'fas']}/${name ?? older}`]);
}

/** The CSS of each class, by what follows `z-icon-`. Keys such as `regular/star` are for a style that is not the default. */
function iconRules(): Record<string, string> {
  const drawings = readDrawings();
  const defaults = new Map([...Array.from(drawings.keys(), (key) => [key.split('/')[1], key] as const)]);
  for (const [older, key] of readOlderNames()) if (drawings.has(key)) defaults.set(older, key);
  // Two names from Font Awesome 3.
  defaults.set('ellipsis-horizontal', 'solid/ellipsis').set('resize-full', 'solid/expand');
  const rules: Record<string, string> = {};
  for (const [name, key] of defaults) {
    rules[name] = `.z-icon-${name}::before{--z-icon:${drawings.get(key)};${BOX}}`;
    for (const style of ['regular', 'solid']) {
      const variant = drawings.get(`${style}/${name}`);
      if (variant && !key.startsWith(style))
        rules[`${style}/${name}`] = `.z-icon-${style}.z-icon-${name}::before{--z-icon:${variant}}`;
    }
  }
  for (const [name, rule] of Object.entries(MODIFIERS)) rules[name] = `.z-icon-${name}${rule}`;
  return rules;
}

/** Writes the table for the compiler, and the same in modules by first letter, for names that are known only at run time. */
export function writeIcons(tablePath: string, moduleFolder: string): void {
  const rules = iconRules();
  writeFileSync(tablePath, JSON.stringify({ credit: CREDIT, rules }));

  const shards: Record<string, Record<string, string>> = {};
  for (const [key, rule] of Object.entries(rules)) {
    const name = key.split('/').at(-1)!;
    const shard = (shards[name[0]] ??= {});
    shard[name] = (shard[name] ?? '') + rule;
  }
  mkdirSync(moduleFolder, { recursive: true });
  for (const [letter, shard] of Object.entries(shards)) {
    writeFileSync(
      join(moduleFolder, `icons-${letter}.js`),
      `${CREDIT}\nexport default ${JSON.stringify(shard)};\n`,
    );
  }
  const loaders = Object.keys(shards).map(
    (letter) => `  '${letter}': () => import('./icons-${letter}.js'),\n`,
  );
  writeFileSync(join(moduleFolder, 'icon-modules.js'), `export default {\n${loaders.join('')}};\n`);
}
