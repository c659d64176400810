import { parseParts } from '../../el/parse.js';
import type { Script } from '../../java/host.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { withoutMarks } from '../../diagnostics/source-map.js';
import type { Frame, PageContext } from '../context.js';
import { plainValueOf } from '../el/values.js';
import type { InlinePages } from '../inline-pages.js';
import { INTERNAL, RUNTIME, type Module } from '../module.js';
import { key } from '../writer.js';
import type { ClientScript } from './client.js';
import { javaHost } from './java-host.js';
import { provideFor } from './needs.js';
import { compileScriptText } from './script-text.js';
import type { PageScript } from './typescript.js';

interface Id {
  /** Its class as a type, and as a name of the runtime, while all components with the id agree. */
  type: string | undefined;
  runtimeClass: string | undefined;
  isInPageSpace: boolean;
}

const SLOT = '\u0001';
const LANGUAGES: Record<string, PageScript['language']> = {
  typescript: 'TypeScript',
  ts: 'TypeScript',
  javascript: 'JavaScript',
  js: 'JavaScript',
};

/** The scripts of a page. They are compiled together once all are known, by parsers that load only if there are any. */
export class Scripts {
  /** Set by the page's compiler, which makes both. */
  page!: PageContext;
  readonly #java = new Map<number, Script>();
  readonly #typed = new Map<number, PageScript>();
  readonly #client = new Map<string, ClientScript>();
  readonly #ids = new Map<string, Id>();
  readonly #texts: Snippet[] = [];
  #slots = 0;
  #namesType: string | undefined;

  constructor(private readonly module: Module) {}

  noteId(
    id: string,
    marked: string | undefined,
    runtimeClass: string | undefined,
    isInPageSpace: boolean,
  ): void {
    const type = marked && withoutMarks(marked);
    const earlier = this.#ids.get(id);
    const differs = earlier && earlier.type !== type;
    this.#ids.set(id, {
      type: differs ? undefined : type,
      runtimeClass: differs ? undefined : runtimeClass,
      isInPageSpace: isInPageSpace || !!earlier?.isInPageSpace,
    });
  }

  /** A type with the components by id: those that the page's own ID space has, or all. */
  idsType(onlyPageSpace: boolean): string {
    const ids = [...this.#ids].filter(
      ([, { type, isInPageSpace }]) => type && (isInPageSpace || !onlyPageSpace),
    );
    return ids.length ? `{ ${ids.map(([id, { type }]) => `${key(id)}: ${type}`).join('; ')} }` : 'object';
  }

  /** The name of a type with all that a script can name. It is declared once the ids are known. */
  get namesType(): string {
    return (this.#namesType ??= this.module.topLevelName('PageNames'));
  }

  /** Gives a stand-in for the function that runs a zscript or a handler. */
  add(script: Script, language: string, frame: Frame): string {
    const slot = this.#slots++;
    const name = language.toLowerCase();
    this.module.importEffect(RUNTIME);
    provideFor(this.module, script.code.text);
    this.#texts.push(script.code);
    if (this.module.options.forTypes && LANGUAGES[name] !== 'TypeScript') return '() => {}';
    if (name === 'java' || name === 'beanshell') this.#java.set(slot, script);
    else if (Object.hasOwn(LANGUAGES, name))
      this.#typed.set(slot, { ...script, language: LANGUAGES[name], self: frame.parent });
    else this.module.reporter.report('unsupported-language', script.code.trim().at(), { language });
    return SLOT + slot + SLOT;
  }

  /** Gives an expression for a function that runs browser script. It is at the top level, where no variable hides a global. */
  addClient(code: Snippet, kind: ClientScript['kind'], frame: Frame): string {
    if (this.module.options.forTypes) return '() => {}';
    const holes = parseParts(code, this.page).filter((part) => part.expression);
    const name = this.module.topLevelName(kind === 'script' ? 'clientScript' : 'clientHandler');
    this.#client.set(name, { code, kind, holes });
    const values = holes.map(({ start, end }) => plainValueOf(this.page, frame, code.slice(start, end)));
    return `${name}(${values.length ? `[${values.join(', ')}]` : ''})`;
  }

  /** Compiles the scripts, and puts them in their places in `code`. */
  async fill(code: string, inlinePages: InlinePages): Promise<string> {
    const { module } = this;
    const bodies = new Map<number, string>();
    if (this.#java.size) {
      const { translateScripts } = await import('../../java/index.js');
      const ids = new Map(
        [...this.#ids].flatMap(([id, { runtimeClass }]) =>
          runtimeClass ? [[id, runtimeClass] as const] : [],
        ),
      );
      const page = { scripts: [...this.#java.values()], ids, imports: this.page.classImports };
      const translated = await translateScripts(
        page,
        javaHost(module, (markup, location) => inlinePages.add(markup, location)),
      );
      [...this.#java.keys()].forEach((slot, index) =>
        bodies.set(slot, `(script) => {\n${translated[index]}\n}`),
      );
    }
    if (this.#typed.size) {
      const { compileScripts } = await import('./typescript.js');
      const names = this.namesType;
      const compiled = compileScripts(
        module,
        [...this.#typed.values()],
        new Set(this.#ids.keys()),
        names,
        inlinePages,
      );
      [...this.#typed.keys()].forEach((slot, index) => bodies.set(slot, compiled[index]));
    }
    if (this.#namesType)
      module.hoist(
        `type ${this.#namesType} = ${this.idsType(false)} & ${module.importName(INTERNAL, 'type ImplicitNames')};`,
      );
    for (const text of this.#texts) await compileScriptText(module, text);
    for (const [name, script] of this.#client) {
      const { compileClientScript } = await import('./client.js');
      module.hoist(`const ${name} = ${compileClientScript(module, script)};`);
    }
    return code
      .split(SLOT)
      .map((piece, index) => (index % 2 ? (bodies.get(Number(piece)) ?? '() => {}') : piece))
      .join('');
  }
}
