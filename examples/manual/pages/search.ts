import { Init } from 'zulc/runtime';
import { tags } from '../catalogue.js';
import { guides, guideText, slugOf } from '../guides.js';

interface Place {
  title: string;
  href: string;
  text: string;
}

async function sectionsOf({ name, title }: (typeof guides)[number]): Promise<Place[]> {
  return (await guideText(name))!.split(/^(?=#+ )/m).map((text) => {
    const heading = /^#+ (.*)/.exec(text)?.[1] ?? '';
    return { title: `${title}: ${heading}`, href: `#/guides/${name}?at=${slugOf(heading)}`, text };
  });
}

export default class Search {
  results: Place[] = [];
  summary = '';

  /** Finds the places that have every word, with those that have one in their title first. */
  @Init async search({ query }: { query?: string }): Promise<void> {
    const words = query?.toLowerCase().match(/\S+/g) ?? [];
    const components = Object.values(tags).map(({ tag, properties, events }) => ({
      title: `<${tag}>`,
      href: `#/components/${tag}`,
      text: [tag, ...Object.keys(properties), ...events].join(' '),
    }));
    const places = [...(await Promise.all(guides.map(sectionsOf))).flat(), ...components];
    const inTitle = ({ title }: Place): number =>
      words.filter((word) => title.toLowerCase().includes(word)).length;
    const found = places.filter(
      ({ text }) => words.length && words.every((word) => text.toLowerCase().includes(word)),
    );
    this.results = found.sort((a, b) => inTitle(b) - inTitle(a)).slice(0, 40);
    this.summary = `Places with "${words.join(' ')}": ${found.length}`;
  }
}
