import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve } from 'node:path';
import { Reporter } from '../diagnostics/reporter.js';
import { decode } from '../parser/decode.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { readConfiguration, type Configuration } from './configuration.js';
import { layoutAround, type Layout } from './layout.js';
import { isFile, isInside, PAGE_FILE, toPosix } from './paths.js';
import { walk } from './walk.js';

export { findWebRoot, isFile, isInside, PAGE_FILE, toPosix } from './paths.js';

/** What `compile`, the plugin and the CLI all take. */
export interface ProjectOptions {
  /** The web root, which paths such as `/inc/menu.zul` start from. */
  root?: string | undefined;
  /** Turns a missing class, tag library, file or custom tag into a warning. */
  preview?: boolean | undefined;
  /** Further folders in which class names are looked up. */
  sourceRoots?: readonly string[] | undefined;
  /** Class names, each with the path of the module that stands for it. */
  aliases?: Readonly<Record<string, string>> | undefined;
  /** The address of the back end, such as `/api`. With it, services and DAOs stay on the server, and pages call them there. */
  services?: string | undefined;
  /** Further classes that stay on the server, such as `com.acme.mail.*` or `*Facade`. */
  service?: readonly string[] | undefined;
}

export interface ServiceOptions {
  readonly url: string;
  readonly patterns: readonly string[];
}

/** Java's own names for code pages are not the web's. */
function javaEncoding(name: string | undefined): string | undefined {
  return name
    ?.replace(/^(?:cp|ms)(?=125\d)/i, 'windows-')
    .replace(/^ms932$/i, 'shift_jis')
    .replace(/^iso8859[_-]/i, 'iso-8859-');
}

/** A web root with the folders around it that pages may use. It remembers what it has read. */
export class Project {
  readonly root: string;
  readonly layout: Layout;
  readonly preview: boolean;
  readonly sourceRoots: readonly string[];
  /** Where `~./` paths start: the `web` folders of the class path. */
  readonly resourceRoots: readonly string[];
  readonly aliases: ReadonlyMap<string, string>;
  readonly services: ServiceOptions | undefined;
  /** The file of each class name that was looked for, or that it has none. */
  readonly classFiles = new Map<string, string | undefined>();
  #pages: string[] | undefined;
  #configuration: Configuration | undefined;

  constructor(options: ProjectOptions & { root: string }) {
    const root = (this.root = resolve(options.root));
    this.layout = layoutAround(root);
    const isInModule = /[\\/]src[\\/]main[\\/]/.test(root);
    const beside = [
      ...this.layout.sourceRoots,
      ...(!isInModule && existsSync(join(root, 'WEB-INF')) ? [join(root, '../src')] : []),
    ];
    const own = ['', 'src', 'src/main/java', 'src/main/resources', 'WEB-INF/classes'].map((folder) =>
      join(root, folder),
    );
    const given = (options.sourceRoots ?? []).map((folder) => resolve(folder));
    this.sourceRoots = [...new Set([...given, ...own, ...beside])].filter(
      (folder) => folder === root || existsSync(folder),
    );
    const webFolders = this.sourceRoots
      .map((folder) => join(folder, 'web'))
      .filter((folder) => existsSync(folder));
    this.resourceRoots = basename(root) === 'web' ? [root, ...webFolders] : webFolders;
    this.aliases = new Map(
      Object.entries(options.aliases ?? {}).map(([name, path]) => [name, resolve(path)]),
    );
    this.preview = options.preview ?? false;
    this.services = options.services ? { url: options.services, patterns: options.service ?? [] } : undefined;
  }

  /** Whether it has the layout of a Java web application, and is no bare folder of pages. */
  get isWebApplication(): boolean {
    return /[\\/]src[\\/]main[\\/]/.test(this.root) || existsSync(join(this.root, 'WEB-INF'));
  }

  /** What `zk.xml` and `lang-addon.xml` say. */
  get configuration(): Configuration {
    return (this.#configuration ??= readConfiguration(this));
  }

  /** Every page that a path can name. */
  get pages(): readonly string[] {
    return (this.#pages ??= [
      ...new Set([this.root, ...this.resourceRoots].flatMap((folder) => walk(folder, PAGE_FILE))),
    ]);
  }

  /** Forgets what was read, after files changed. */
  refresh(): void {
    this.#pages = this.#configuration = undefined;
    this.classFiles.clear();
  }

  /** Whether a file is in the web root or a source root, also when links are followed. */
  allows(path: string): boolean {
    const real = (each: string): string => (existsSync(each) ? realpathSync(each) : each);
    const target = real(path);
    return this.sourceRoots.some(
      (folder) => isInside(real(folder), target) || (target === path && isInside(folder, path)),
    );
  }

  /** The path by which pages name a file. */
  webPath(file: string): string {
    const resources = isInside(this.root, file)
      ? undefined
      : this.resourceRoots.find((folder) => isInside(folder, file));
    return `${resources ? '~./' : '/'}${toPosix(relative(resources ?? this.root, file))}`;
  }

  /** The file that a path in the file `from` names. It may not exist. */
  locate(path: string, from: string): string {
    const [bare] = path.split(/[?#]/);
    if (!bare.startsWith('~./')) {
      const file = join(bare.startsWith('/') ? this.root : dirname(from), bare);
      const { staticRoots } = this.layout;
      if (!staticRoots.length || isFile(file) || !isInside(this.root, file)) return file;
      return staticRoots.map((folder) => join(folder, relative(this.root, file))).find(isFile) ?? file;
    }
    const candidates = this.resourceRoots.map((folder) => join(folder, bare.slice(3)));
    return candidates.find(isFile) ?? join(this.root, bare.slice(3));
  }

  /**
   * The pages that a path may name at run time. A relative path starts from the outermost page's folder,
   * which is not known while one of its parts is compiled.
   */
  pagesNamed(path: string, from: string): string[] {
    const direct = this.locate(path, from);
    if (/^[/~]/.test(path)) return isFile(direct) ? [direct] : [];
    const [bare] = path.split(/[?#]/);
    const found: string[] = [];
    for (let folder = dirname(from); isInside(this.root, folder); folder = dirname(folder)) {
      if (isFile(join(folder, bare))) found.push(join(folder, bare));
      if (folder === this.root) break;
    }
    if (found.length) return found;
    if (isFile(direct)) return [direct];
    const tail = `/${posix.normalize(bare).replace(/^(\.\.\/)+/, '')}`;
    return this.pages.filter((page) => toPosix(page).endsWith(tail));
  }

  read(path: string, reporter = new Reporter(), encoding?: string): SourceFile {
    return this.decode(path, readFileSync(path), reporter, encoding);
  }

  /** Java and label files cannot say their encoding, so one that is not UTF-8 is taken for a legacy one. */
  decode(path: string, source: string | Uint8Array, reporter: Reporter, encoding?: string): SourceFile {
    const isJava = path.endsWith('.java');
    const legacy = isJava || path.endsWith('.properties') ? 'windows-1252' : undefined;
    return decode(
      path,
      source,
      reporter,
      encoding ?? (isJava ? javaEncoding(this.layout.encoding) : undefined),
      legacy,
    );
  }
}
