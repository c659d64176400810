// What `?style` and `?copy` give an adapter: the parts of a package that are not modules.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';

const PICTURE_TYPES: Readonly<Record<string, string | undefined>> = {
  '.gif': 'image/gif',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** A style sheet with its pictures in it, so that it works from a `<style>` element on any page. */
export function sheetText(sheet: string): string {
  return readFileSync(sheet, 'utf8').replace(/url\((["']?)([\w./-]+)\1\)/g, (whole, _, path: string) => {
    const picture = join(dirname(sheet), path);
    const type = PICTURE_TYPES[extname(path)];
    return type && existsSync(picture)
      ? `url(data:${type};base64,${readFileSync(picture, 'base64')})`
      : whole;
  });
}

/** A file or a folder that a library fetches at run time, such as a worker or fonts. */
export interface Copy {
  /** Its path from the library's chunk. That of a folder ends with a slash. */
  readonly path: string;
  /** The source of each file, by its path from the chunk. */
  readonly files: ReadonlyMap<string, string>;
}

/** The copy of `inner` of the package in `folder`. Its path holds the version, so it can be cached for good. */
export function copyOf(folder: string, inner: string): Copy {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const path = `${name.replace(/^@.*\//, '')}-${version}${inner}`;
  const source = join(folder, inner);
  if (statSync(source).isFile()) {
    // Many static hosts know no type for `.mjs`.
    const renamed = path.replace(/\.mjs$/, '.js');
    return { path: renamed, files: new Map([[renamed, source]]) };
  }
  const files = readdirSync(source, { withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.map$|\.md$|^package\.json$/.test(entry.name))
    .map((entry) => [`${path}/${entry.name}`, join(source, entry.name)] as const);
  return { path: `${path}/`, files: new Map(files) };
}
