import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Project } from './project.js';

const DEFAULT_LOCATIONS = ['/WEB-INF/zk-label.properties', '/WEB-INF/i3-label.properties'];
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };

/** The project's label files by locale, such as `de_CH`. The fallback's locale is empty. */
export function labelFiles(project: Project): Map<string, string[]> {
  const { labelLocations } = project.configuration;
  const locations = (labelLocations.length ? labelLocations : DEFAULT_LOCATIONS).map((path) =>
    join(project.root, path),
  );
  locations.unshift(...project.sourceRoots.map((folder) => join(folder, 'metainfo/zk-label.properties')));
  const files = new Map<string, string[]>();
  for (const location of locations) {
    const folder = dirname(location);
    const stem = basename(location, '.properties');
    for (const name of existsSync(folder) && project.allows(folder) ? readdirSync(folder).sort() : []) {
      const match =
        name.startsWith(stem) && /^(?:_([a-z]{2,3}(?:_\w+)?))?\.properties$/.exec(name.slice(stem.length));
      if (match) files.set(match[1] ?? '', [...(files.get(match[1] ?? '') ?? []), join(folder, name)]);
    }
  }
  return files;
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([ntr\\]))/g, (_, code?: string, letter = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );
}

/** The entries of a label file. A value that is `{` runs up to a line that is `}`; a last `\` joins lines. */
export function parseLabels(text: string): Map<string, string> {
  const labels = new Map<string, string>();
  const lines = text.split('\n');
  let prefix = '';
  for (let index = 0; index < lines.length; index++) {
    let line = lines[index].trim();
    if (/^[#!]/.test(line)) continue;
    while (/(?<!\\)\\$/.test(line) && index + 1 < lines.length)
      line = line.slice(0, -1) + lines[++index].trim();
    const equals = line.indexOf('=');
    if (equals < 0) {
      // `a.b. {` starts a group of keys with that prefix.
      if (line.endsWith('{')) prefix = line.slice(0, -1).trim();
      if (line === '}') prefix = '';
      continue;
    }
    let value = line.slice(equals + 1).trim();
    if (value === '{') {
      const start = ++index;
      while (index < lines.length && lines[index].trim() !== '}') index++;
      value = lines.slice(start, index).join('\n');
    }
    labels.set(prefix + line.slice(0, equals).trim(), unescape(value));
  }
  return labels;
}
