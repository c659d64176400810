import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Gives the documentation site its texts as modules, since a site may read nothing outside its web root. */
export function writeManual(folder: string): void {
  mkdirSync(join(folder, 'guides'), { recursive: true });
  const write = (name: string, file: string): void =>
    writeFileSync(
      join(folder, name),
      `export default ${JSON.stringify(readFileSync(file, 'utf8'))} as string;\n`,
    );
  write('readme.ts', 'README.md');
  write('catalogue.ts', 'dist/data/catalogue.json');
  for (const name of readdirSync('docs')) {
    if (/\.(?:png|svg)$/.test(name)) copyFileSync(join('docs', name), join(folder, name));
    else if (name.endsWith('.md') && name !== 'components.md')
      write(join('guides', name.replace(/md$/, 'ts')), join('docs', name));
  }
}
