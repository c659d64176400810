import { Init } from 'zulc/runtime';
import type { TagEntry } from '../../../dist/src/project/catalogue.js';
import { descriptions, exampleOf, tags } from '../catalogue.js';
import { markdownHtml } from '../markdown.js';

const code = (text: unknown): string => `\`${text}\``;
const links = (names: readonly string[]): string =>
  names.map((name) => `[${name}](components.md#${name})`).join(', ');

function propertyTable({ tag, properties }: TagEntry, names: readonly string[]): string {
  const rows = names.toSorted().map((name) => {
    const { choices, initial, noEffect } = properties[name];
    const meaning = noEffect ?? descriptions[`${tag}.${name}`] ?? descriptions[name];
    const values = choices ? ` One of ${choices.map(code).join(', ')}.` : '';
    return `| ${code(name)} | ${meaning!.replaceAll('|', '\\|')}${values} | ${initial === undefined || initial === '' ? '' : code(initial)} |`;
  });
  return rows.length ? ['| Property | Meaning | Default |', '|---|---|---|', ...rows].join('\n') : 'None.';
}

function referenceOf(entry: TagEntry): string {
  const [names, common] = [Object.keys(entry.properties), tags.div];
  const isCommon = (name: string): boolean =>
    name in common.properties && name in tags.label.properties && name !== 'mold';
  const events = entry.events.toSorted(
    (a, b) => Number(common.events.includes(a)) - Number(common.events.includes(b)),
  );
  return [
    '## Properties',
    propertyTable(
      entry,
      names.filter((name) => !isCommon(name)),
    ),
    '## Events',
    events.map(code).join(', '),
    '## Properties that most components have',
    propertyTable(entry, names.filter(isCommon)),
  ].join('\n\n');
}

export default class ComponentPage {
  heading = '<h1>There is no such component</h1>';
  example = '';
  reference = '';

  @Init load({ tag }: { tag: string }): void {
    if (!Object.hasOwn(tags, tag)) return;
    const { className, parentTags, childTags, packages } = tags[tag];
    const facts = [
      `In TypeScript it is the class ${code(className)}.`,
      parentTags?.length && `It goes inside ${links(parentTags)}.`,
      childTags?.length && `It holds ${links(childTags.filter((each) => each in tags))}.`,
      packages?.length && `It needs ${packages.map(code).join(', ')}.`,
    ];
    const example = exampleOf(tag);
    this.heading = markdownHtml(`# ${tag}\n\n${facts.filter(Boolean).join(' ')}`);
    this.example = example?.name ?? '';
    this.reference = markdownHtml(
      `${example ? `~~~xml\n${example.source}~~~\n\n` : ''}${referenceOf(tags[tag])}`,
    );
  }
}
