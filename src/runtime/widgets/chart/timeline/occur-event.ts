import { resolveUrl } from '../../../core/url.js';

/** Something that happened at a time, or lasted for a while. */
export class OccurEvent {
  start: Date = new Date();
  end: Date | null = null;
  text = '';
  description = '';
  color = '';
}

export async function fetchText(url: string): Promise<string> {
  const response = await fetch(resolveUrl(url));
  if (!response.ok) throw new Error(`${url} could not be loaded (${response.status}).`);
  return response.text();
}

/** Reads a file of `<event start="…" end="…" title="…">` elements. */
export async function fetchEvents(url: string): Promise<OccurEvent[]> {
  const file = new DOMParser().parseFromString(await fetchText(url), 'text/xml');
  if (file.querySelector('parsererror')) throw new Error(`${url} is not well-formed XML.`);
  return [...file.querySelectorAll('event[start]')].map((element) => {
    const read = (name: string): string => element.getAttribute(name) ?? '';
    return Object.assign(new OccurEvent(), {
      start: new Date(read('start')),
      end: read('end') ? new Date(read('end')) : null,
      text: read('title'),
      description: element.textContent.trim(),
      color: read('color'),
    });
  });
}

/** Makes `load` run once for each address. */
export function once<Result>(load: (url: string) => Promise<Result>): (url: string) => Promise<Result> {
  const results = new Map<string, Promise<Result>>();
  return (url) => results.get(url) ?? results.set(url, load(url)).get(url)!;
}
