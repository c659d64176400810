import { readFileSync } from 'node:fs';
import { descriptionOf, type Catalogue } from '../src/project/catalogue.js';
import { readNotes } from './class-notes.js';

/** The descriptions by `name`, or by `tag.name`. A comment on a declaration wins over the list. A property without one fails the build. */
export function propertyDescriptions(tags: Catalogue['tags']): Record<string, string> {
  const descriptions: Record<string, string> = {};
  const lines = readFileSync('tools/property-descriptions.txt', 'utf8').matchAll(
    /^(?:([\w, ]+)\/)?([\w, ]+): (.*)$/gm,
  );
  for (const [, owners, names, text] of lines)
    for (const prefix of owners?.split(', ').map((tag) => `${tag}.`) ?? [''])
      for (const name of names.split(', ')) descriptions[prefix + name] = text;
  const notes = readNotes();
  const noteOn = (className: string, property: string): string | undefined => {
    const own = notes.get(className);
    return own && (own.properties.get(property) ?? noteOn(own.base, property));
  };
  for (const { tag, className, properties } of [tags.div, ...Object.values(tags)]) {
    for (const [name, property] of Object.entries(properties)) {
      const note = noteOn(className, property.name);
      if (note && note !== descriptions[name]) descriptions[tag === 'div' ? name : `${tag}.${name}`] = note;
    }
  }
  const lacking = Object.values(tags).flatMap(({ tag, properties }) =>
    Object.keys(properties)
      .filter((name) => !properties[name].noEffect && !descriptionOf(descriptions, tag, name))
      .map((name) => `${tag}.${name}`),
  );
  if (lacking.length) throw new Error(`tools/property-descriptions.txt lacks ${lacking.join(', ')}`);
  return descriptions;
}
