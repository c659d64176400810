import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type * as yaml from 'yaml';
import { isFile, isInside, PAGE_FILE, toPosix } from './paths.js';
import type { Project } from './project.js';

function flattened(value: unknown, prefix: string): [string, string][] {
  return typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => flattened(inner, prefix ? `${prefix}.${key}` : key))
    : [[prefix, String(value ?? '')]];
}

function entriesIn(path: string): [string, string][] {
  const text = readFileSync(path, 'utf8');
  if (path.endsWith('.properties'))
    return [...text.matchAll(/^[ \t]*([\w.[\]-]+)[ \t]*[=:][ \t]*(.*?)\s*?$/gm)].map(([, key, value]) => [
      key,
      value,
    ]);
  const { parseAllDocuments } = createRequire(import.meta.url)('yaml') as typeof yaml;
  // Further documents are for other profiles.
  const [first] = parseAllDocuments(text);
  return first && !first.errors.length ? flattened(first.toJS(), '') : [];
}

/** ZK's settings in Spring Boot's `application.properties` or YAML, without `zk.`, dashes and capitals. Nothing else is kept. */
export function readBootSettings({ sourceRoots }: Project): Map<string, string> {
  const files = sourceRoots.flatMap((folder) =>
    ['yaml', 'yml', 'properties'].map((ending) => join(folder, `application.${ending}`)),
  );
  const entries = files.filter(isFile).flatMap(entriesIn);
  return new Map(
    entries.flatMap(([key, value]) =>
      key.startsWith('zk.') ? [[key.slice(3).replace(/[-_]/g, '').toLowerCase(), value]] : [],
    ),
  );
}

/** The pages that Spring Boot shows at other paths than their own: the home page at `/`, and each view under its name. */
export function viewsOf(project: Project): Map<string, string> {
  const settings = readBootSettings(project);
  const folder = join(project.root, settings.get('zulviewresolverprefix') ?? '');
  const views = new Map<string, string>();
  for (const page of settings.size ? project.pages.filter((each) => isInside(folder, each)) : [])
    views.set(`/${toPosix(relative(folder, page)).replace(PAGE_FILE, '')}`, page);
  const home = views.get(`/${settings.get('homepage')?.replace(/^\/|\.zul$/g, '')}`);
  return home ? views.set('/', home) : views;
}
