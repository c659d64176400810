const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, code?: string, letter?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter!] ?? letter),
  );
}

/** The entries of a `.properties` file, as `java.util.Properties` reads them. */
export function parseProperties(text: string): [key: string, value: string][] {
  const entries = text.replace(/\r\n?/g, '\n').matchAll(/^[ \t\f]*(?:[#!].*|((?:\\[^]|[^\\\n])+))/gm);
  return [...entries].flatMap(([, written]): [string, string][] => {
    const line = written?.replace(/\\(\n[ \t\f]*|[^])/g, (whole, next) => (next[0] === '\n' ? '' : whole));
    if (!line?.trim()) return [];
    const [, key, value] = /^((?:\\[^]|[^\\=:\s])*)\s*[=:]?[ \t\f]*([^]*)/.exec(line)!;
    return [[unescape(key), unescape(value)]];
  });
}
