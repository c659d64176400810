import { descriptionOf, loadCatalogue, type PropertyEntry, type TagEntry } from '../src/project/catalogue.js';
import { readNotes } from './class-notes.js';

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
  const { tags, descriptions } = loadCatalogue();
  const notes = readNotes();
  const table = (entry: TagEntry, names: readonly string[]): string[] => {
    const rows = names.map((name) => {
      const property = entry.properties[name];
      const initial =
        property.initial === undefined || property.initial === '' ? '' : `\`${property.initial}\``;
      const note = property.noEffect
        ? `**No effect.** ${property.noEffect}`
        : descriptionOf(descriptions, entry.tag, name)!.replaceAll('|', '\\|');
      return `| \`${name}\` | ${typeOf(property)} | ${initial} | ${note} |`;
    });
    return rows.length ? ['', '| Property | Type | Default | Meaning |', '|---|---|---|---|', ...rows] : [];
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
