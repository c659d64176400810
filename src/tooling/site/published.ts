// What a build sends to every visitor, and why.
import { readFileSync } from 'node:fs';
import { basename, relative } from 'node:path';
import type { CompiledUnit } from '../../compile.js';
import { Reporter, type Diagnostic } from '../../diagnostics/reporter.js';
import { SourceFile, type Location } from '../../diagnostics/source-file.js';
import { patternOf, type Text } from '../../project/mentions.js';
import { isFile, PAGE_FILE, toPosix, type Project } from '../../project/project.js';
import { isOwnFile } from '../vite/runtime.js';

export interface Published {
  readonly kind: 'page' | 'class' | 'method' | 'field' | 'module' | 'labels' | 'setting' | 'data' | 'asset';
  readonly name: string;
  /** The file that it comes from, as a path from the web root. */
  readonly file: string;
  readonly reason: string;
}

export interface Contents {
  /** The pages that were asked for. */
  readonly asked: readonly string[];
  readonly units: ReadonlyMap<string, CompiledUnit>;
  /** The files that are in the site's scripts. */
  readonly bundled: ReadonlySet<string>;
  /** The files that are copied, by their paths in the site. */
  readonly assets: ReadonlyMap<string, string>;
}

export const ASKED_FOR = 'It was asked for.';

const DATA = /\.(?:json|txt|csv|xml|zip|docx?|xlsx?|pptx?|pdf)$/i;
/** Data that browsers and crawlers ask for by themselves. */
const WELL_KNOWN =
  /^(?:robots\.txt|sitemap.*\.xml|(?:app-)?ads\.txt|humans\.txt|manifest\.json|browserconfig\.xml)$/;
const NAMES_OTHERS = /\.(?:html?|css|m?js|webmanifest|xslt?)$/i;

/** Whether a text that has more than a separator in its literals may be the path of a file. */
function mayName({ parts }: Text, path: string): boolean {
  if (!parts.includes(null)) return parts.join('').includes(basename(path));
  const [first, ...rest] = parts;
  const pattern = patternOf([first?.replace(/^(?:~?\.{0,2}\/)+/, '') ?? null, ...rest]);
  return /\w/.test(parts.join('')) && new RegExp(`(?:^|/)${pattern}$`).test(path);
}

class Listing {
  readonly items: Published[] = [];
  readonly reporter = new Reporter();
  /** Why each file is imported. */
  readonly #reasons = new Map<string, string>();

  constructor(
    private readonly project: Project,
    private readonly contents: Contents,
  ) {
    const units = [...contents.units].filter(([file]) => contents.bundled.has(file)).sort();
    for (const page of contents.asked) this.#reasons.set(page, ASKED_FOR);
    for (const [file, unit] of units) this.#noteImports(file, unit);
    for (const [file, unit] of units) this.#addUnit(file, unit);
    for (const file of [...contents.bundled].sort())
      if (
        !contents.units.has(file) &&
        isFile(file) &&
        project.allows(file) &&
        !isOwnFile(toPosix(file)) &&
        !file.includes('node_modules')
      )
        this.#add('module', this.#pathOf(file), file, this.#reasonFor(file));
    for (const [path, file] of contents.assets) this.#addAsset(path, file);
  }

  #pathOf(file: string): string {
    return toPosix(relative(this.project.root, file));
  }

  #placeOf({ file, offset }: Location): string {
    return `${this.#pathOf(file.path)}:${file.position(offset).line}`;
  }

  #reasonFor(file: string): string {
    return this.#reasons.get(file) ?? 'A published module imports it.';
  }

  #add(kind: Published['kind'], name: string, file: string, reason: string): void {
    if (kind !== 'setting' || !this.items.some((item) => item.kind === kind && item.name === name))
      this.items.push({ kind, name, file: this.#pathOf(file), reason });
  }

  #noteImports(from: string, { needs, provisions }: CompiledUnit): void {
    const note = (file: string, reason: string): void =>
      void (this.#reasons.has(file) || this.#reasons.set(file, reason));
    for (const [file, location] of needs.modules) note(file, `It is named at ${this.#placeOf(location)}.`);
    for (const { file, location, isGuessed } of provisions.pages)
      note(
        file,
        `It ${isGuessed ? 'fits the path that is put together' : 'is named'} at ${this.#placeOf(location)}.`,
      );
    for (const [, file] of provisions.labelFiles) note(file, `${this.#pathOf(from)} reads labels.`);
  }

  #addUnit(file: string, { pieces, provisions, dependencies }: CompiledUnit): void {
    const { project } = this;
    const reason = this.#reasonFor(file);
    if (PAGE_FILE.test(file)) this.#add('page', project.webPath(file), file, reason);
    else if (file.endsWith('.properties')) for (const path of dependencies) this.#addLabels(path, reason);
    else if (!/\.(?:java|xml)$/.test(file)) this.#add('module', this.#pathOf(file), file, reason);
    for (const [{ kind, key }, { namedIn }] of pieces) {
      const own = kind === 'class' ? reason : 'The runtime, a form or its own class may need it.';
      this.#add(kind, key, file, namedIn ? `It is named in ${this.#pathOf(namedIn)}.` : own);
    }
    for (const { name, location } of provisions.settings) {
      const reader = file.endsWith('.xml') ? 'by the runtime' : `at ${this.#placeOf(location)}`;
      this.#add('setting', name, project.configuration.files[0], `It is read ${reader}.`);
    }
  }

  #addLabels(file: string, reason: string): void {
    const name = this.#pathOf(file);
    if (!this.items.some((item) => item.name === name)) this.#add('labels', name, file, reason);
  }

  /** Where a data file is named: in a page or a class, or in a copied file. */
  #namerOf(path: string): string | undefined {
    const { units, assets } = this.contents;
    for (const { needs } of units.values()) {
      const text = needs.paths.find((each) => mayName(each, path));
      if (text) return this.#placeOf(text.location);
    }
    const names = (file: string): boolean =>
      NAMES_OTHERS.test(file) && readFileSync(file).includes(basename(path));
    const copied = [...assets.values()].find(names);
    return copied && this.#pathOf(copied);
  }

  #addAsset(path: string, file: string): void {
    if (!DATA.test(path) || WELL_KNOWN.test(path))
      return this.#add('asset', path, file, 'It is an asset of the web root.');
    const namer = this.#namerOf(path);
    if (!namer) this.reporter.report('unnamed-data', new SourceFile(file, '').at(0), {});
    this.#add(
      'data',
      path,
      file,
      namer ? `It is named at ${namer}.` : 'It is in the web root, although nothing names it.',
    );
  }
}

/** Everything in a site, with warnings of the data files that nothing names. */
export function listPublished(
  project: Project,
  contents: Contents,
): { items: Published[]; diagnostics: Diagnostic[] } {
  const { items, reporter } = new Listing(project, contents);
  return { items, diagnostics: reporter.diagnostics };
}
