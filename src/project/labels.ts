import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Location, SourceFile } from '../diagnostics/source-file.js';
import type { Project } from './project.js';

const DEFAULT_LOCATIONS = ['/WEB-INF/zk-label.properties', '/WEB-INF/i3-label.properties'];

/** The files of one location, each with its locale. That of the fallback is empty. */
export function labelFilesAt(project: Project, location: string): [locale: string, file: string][] {
  const folder = dirname(location);
  const stem = basename(location, '.properties');
  const names = existsSync(folder) && project.allows(folder) ? readdirSync(folder).sort() : [];
  return names.flatMap((name): [string, string][] => {
    const match =
      name.startsWith(stem) && /^(?:_([a-z]{2,3}(?:_\w+)?))?\.properties$/.exec(name.slice(stem.length));
    return match ? [[match[1] ?? '', join(folder, name)]] : [];
  });
}

/** Where a `label-location` leads: into the web root or, where that has no such files, onto the class path. */
export function labelLocationOf(project: Project, written: string): string {
  const path = written.replace(/^classpath:|^\/?WEB-INF\/classes(?=\/)/, '');
  const places = [
    project.locate(written.replace(/^(?![/~])/, '/'), ''),
    ...project.sourceRoots.map((folder) => join(folder, path)),
  ];
  return places.find((place) => labelFilesAt(project, place).length) ?? places[0];
}

/** The project's label files by locale, such as `de_CH`. The fallback's locale is empty. */
export function labelFiles(project: Project): Map<string, string[]> {
  const written = project.configuration.labelLocations.map(({ text }) => text);
  const locations = new Set([
    ...project.sourceRoots.map((folder) => join(folder, 'metainfo/zk-label.properties')),
    ...(written.length ? written : DEFAULT_LOCATIONS).map((path) => labelLocationOf(project, path)),
  ]);
  const files = new Map<string, string[]>();
  for (const location of locations)
    for (const [locale, file] of labelFilesAt(project, location))
      files.set(locale, [...(files.get(locale) ?? []), file]);
  return files;
}

export interface Label {
  readonly key: string;
  readonly text: string;
  readonly location: Location;
}

/**
 * The entries of a label file, as ZK reads them: a backslash is an ordinary character, a value that is `{` runs up to a
 * line that is `}`, and `a.b. {` starts a group of keys with that prefix, which may hold further groups.
 */
export function parseLabels(file: SourceFile): Label[] {
  const labels: Label[] = [];
  const lines = [...file.text.matchAll(/^.*$/gm)];
  const prefixes: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index][0].trim();
    const equals = line.indexOf('=');
    if (line.startsWith('#')) continue;
    if (equals < 0) {
      if (line.endsWith('{')) prefixes.push(line.slice(0, -1).trim());
      if (line === '}') prefixes.pop();
      continue;
    }
    const location = file.at(lines[index].index);
    let text = line.slice(equals + 1).trim();
    if (text === '{') {
      const start = ++index;
      while (index < lines.length && lines[index][0].trim() !== '}') index++;
      text = lines
        .slice(start, index)
        .map(([own]) => own)
        .join('\n');
    }
    labels.push({ key: prefixes.join('') + line.slice(0, equals).trim(), text, location });
  }
  return labels;
}
