import type { Namespace } from './tree.js';

const SHORT_NAMES: readonly Namespace[] = [
  'zul',
  'zk',
  'native',
  'xhtml',
  'xml',
  'shadow',
  'annotation',
  'client',
  'client/attribute',
  'client/attribute-prefix',
];

const LONG_START = /^https?:\/\/www\.(?:zkoss\.org\/\d{4}\/(?:zk\/)?|w3\.org\/1999\/(?=xhtml))/;

/** What a URI in `xmlns` means. `native:` before a foreign URI is how ZUML asks for SVG. */
export function classify(declared: string): { namespace: Namespace; uri: string } {
  if (!declared) return { namespace: 'none', uri: '' };
  if (declared.startsWith('native:')) return { namespace: 'native', uri: declared.slice('native:'.length) };
  const short = declared === 'html' ? 'xhtml' : declared.replace(LONG_START, '');
  const namespace = SHORT_NAMES.find((name) => name === short);
  return namespace ? { namespace, uri: '' } : { namespace: 'foreign', uri: declared };
}

/** The namespace that people usually give a prefix, for advice. */
export function usualNamespace(prefix: string): Namespace {
  const usual = new Map<string, Namespace>([
    ['w', 'client'],
    ['ca', 'client/attribute'],
    ['h', 'xhtml'],
    ['x', 'xhtml'],
    ['a', 'annotation'],
    ['z', 'zul'],
  ]);
  return usual.get(prefix) ?? 'native';
}
