import { readFileSync } from 'node:fs';
import { loadCatalogue, type PropertyEntry, type TagEntry } from '../src/project/catalogue.js';
import { walk } from '../src/project/walk.js';

interface ClassNotes {
  readonly summary: string;
  readonly base: string;
  readonly properties: ReadonlyMap<string, string>;
}

const COMMENT = String.raw`\/\*\*((?:(?!\*\/)[^])*)\*\/\s*`;
const CLASS = new RegExp(
  String.raw`(?:${COMMENT})?(?:export )?(?:abstract )?class (\w+)(?:<.*>)?\s+extends (?:withProperties\(\s*)?(\w+)([^]*?)\n[}]`,
  'g',
);
const PROPERTY = new RegExp(`${COMMENT}(\\w+):`, 'g');

const prose = (comment = ''): string =>
  comment
    .replace(/\s*\n\s*\*?\s*/g, ' ')
    .trim()
    .replaceAll('|', '\\|');

/** The doc comments of the component classes and their properties. */
function readNotes(): Map<string, ClassNotes> {
  const notes = new Map<string, ClassNotes>();
  for (const file of walk('src/runtime', /(?<!\.test)\.ts$/)) {
    for (const [, summary, name, base, table] of readFileSync(file, 'utf8').matchAll(CLASS)) {
      const properties = new Map(
        [...table.matchAll(PROPERTY)].map(([, comment, property]) => [property, prose(comment)]),
      );
      if (!file.includes('/jdk/')) notes.set(name, { summary: prose(summary), base, properties });
    }
  }
  return notes;
}

const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(', ');

function typeOf({ kind, choices }: PropertyEntry): string {
  const names = {
    text: 'text',
    url: 'URL',
    flag: 'boolean',
    integer: 'whole number',
    number: 'number',
    any: 'value',
    choice: '',
  };
  return choices ? code(choices.filter(Boolean)) : names[kind];
}

/** The reference of every tag, as Markdown. */
export function componentReference(): string {
  const { tags } = loadCatalogue();
  const notes = readNotes();
  const noteOn = (className: string, property: string): string => {
    const own = notes.get(className);
    return own ? (own.properties.get(property) ?? noteOn(own.base, property)) : '';
  };
  const table = (entry: TagEntry, names: readonly string[]): string[] => {
    const rows = names.map((name) => {
      const property = entry.properties[name];
      const initial =
        property.initial === undefined || property.initial === '' ? '' : `\`${property.initial}\``;
      const note = property.noEffect
        ? `**No effect.** ${property.noEffect}`
        : noteOn(entry.className, property.name);
      return `| \`${name}\` | ${typeOf(property)} | ${initial} | ${note} |`;
    });
    return rows.length ? ['', '| Property | Type | Default | Notes |', '|---|---|---|---|', ...rows] : [];
  };
  const common = tags.div;
  const section = (entry: TagEntry): string[] => {
    const isOwn = (name: string): boolean =>
      JSON.stringify(entry.properties[name]) !== JSON.stringify(common.properties[name]);
    const events = entry.events.filter((event) => !common.events.includes(event));
    const facts = [
      notes.get(entry.className)?.summary,
      `Class \`${entry.className}\`.`,
      entry.childTags?.length && `Children: ${code(entry.childTags)}.`,
      entry.textProperty && `Text inside the tag is its \`${entry.textProperty}\`.`,
      events.length && `Events: ${code(events)}.`,
    ];
    return [
      '',
      `## ${entry.tag}`,
      '',
      facts.filter(Boolean).join(' '),
      ...table(entry, Object.keys(entry.properties).filter(isOwn)),
    ];
  };
  const entries = Object.values(tags).sort((a, b) => a.tag.localeCompare(b.tag, 'en'));
  return [
    '# Components',
    '',
    "Generated from the runtime's declarations by `npm run docs`. In TypeScript a property is the accessor of the same name;",
    '`focus`, `open` and `sort` are `focused`, `opened` and `sortBy` where the class has a method of that name.',
    '',
    entries.map(({ tag }) => `[${tag}](#${tag})`).join(' · '),
    '',
    '## On every visible component',
    '',
    `Events: ${code(common.events)}.`,
    ...table(common, Object.keys(common.properties)),
    ...entries.flatMap(section),
    '',
  ].join('\n');
}
