import { ASKED_FOR, type Published } from '../src/tooling/site/published.js';
import { count } from './report.js';

const MOST_LISTED = 40;

const SECTIONS: readonly (readonly [Published['kind'], title: string])[] = [
  ['page', 'Further pages, as parts of those above'],
  ['class', 'Translated from Java'],
  ['module', "The project's own modules"],
  ['setting', 'Settings'],
  ['labels', 'Labels'],
  ['data', 'Data files'],
];

/** What a site holds beyond the pages that were asked for, as lines to print. */
export function publishedLines(items: readonly Published[]): string[] {
  const sections = SECTIONS.flatMap(([kind, title]) => {
    const own = items.filter((item) => item.kind === kind && item.reason !== ASKED_FOR);
    const names = [
      ...new Set(own.map(({ name, file }) => (kind === 'class' || kind === 'page' ? file : name))),
    ];
    const more = names.length > MOST_LISTED ? [`and ${names.length - MOST_LISTED} more`] : [];
    return names.length
      ? [`${title}:`, ...[...names.slice(0, MOST_LISTED), ...more].map((name) => `  ${name}`)]
      : [];
  });
  const assets = items.filter(({ kind }) => kind === 'asset').length;
  if (assets) sections.push(`${count(assets, 'asset')} of the web root, such as images and style sheets`);
  return sections.length ? ['', 'Also sent to every visitor (--report gives the reasons):', ...sections] : [];
}
