import { readFileSync } from 'node:fs';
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

const prose = (comment = ''): string => comment.replace(/\s*\n\s*\*?\s*/g, ' ').trim();

/** The doc comments of the component classes and their properties. */
export function readNotes(): Map<string, ClassNotes> {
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
