import { compiledScripts } from '../../widgets/essential/script/script.js';

/** Script that code hands over as text, such as to `Clients.evalJavaScript`, compiled from the literals that make it up. */
interface KnownScript {
  readonly pattern: RegExp;
  readonly quoted: readonly boolean[];
  readonly compiled: (data: unknown[]) => (this: unknown, event?: unknown) => unknown;
}

const known: KnownScript[] = [];

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };

function unescape(text: string): string {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g,
    (_, wide?: string, narrow?: string, sign = '') =>
      sign ? (ESCAPES[sign] ?? sign) : String.fromCharCode(parseInt(wide ?? narrow!, 16)),
  );
}

/** Text in which every backslash starts an escape that Java's escaping functions write. */
const ESCAPED = /^(?:[^\\]|\\(?:[\\'"/nrtbf]|u[\da-fA-F]{4}|x[\da-fA-F]{2}))*$/;

/** Careful code escapes what it joins into a string. Text that cannot have been escaped, such as `C:\users`, stays as it is. */
const readJoined = (text: string): string => (ESCAPED.test(text) ? unescape(text) : text);

/** Reads a list of literals as data. Strings may have either kind of quotes, and keys need none. */
export function readLiterals(text: string): unknown[] | undefined {
  const json = text.replace(
    /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|([A-Za-z_$][\w$]*)(?=\s*:)/g,
    (_, double?: string, single?: string, key?: string) => JSON.stringify(key ?? unescape(double ?? single!)),
  );
  try {
    return JSON.parse(`[${json}]`) as unknown[];
  } catch {
    return undefined;
  }
}

/** `parts` are the literals, and `quoted` tells for each gap between them whether it is inside a string. */
export function knowScript(parts: string[], quoted: boolean[], compiled: KnownScript['compiled']): void {
  const source = parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('([^]*?)');
  compiledScripts.find = knownScript;
  known.push({ pattern: new RegExp(`^${source}$`), quoted, compiled });
  // Where the text fits several, it is the one that leaves least to its gaps.
  known.sort((a, b) => b.pattern.source.length - a.pattern.source.length);
}

/** The compiled form of a text. What fills its gaps is read as data, and is never run. */
export function knownScript(text: string): ReturnType<KnownScript['compiled']> | undefined {
  for (const { pattern, quoted, compiled } of known) {
    const gaps = pattern.exec(text)?.slice(1);
    const data = gaps?.map((gap, index) => (quoted[index] ? [readJoined(gap)] : readLiterals(gap)));
    if (data?.every((values) => values?.length === 1))
      return compiled(data.map((values, index) => (quoted[index] ? values![0] : JSON.stringify(values![0]))));
  }
  return undefined;
}
