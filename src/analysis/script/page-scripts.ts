import type { Location } from '../../diagnostics/source-file.js';
import type { Script as Code } from '../../java/host.js';
import type { Use } from '../../project/mentions.js';
import { nameOf, walk, type AstNode, type ParsedScript } from '../../project/script-modules.js';
import { noteBeansIn } from '../beans.js';
import type { PageContext } from '../context.js';
import type { JavaScriptlet, Script, ScriptImport, TypedScript } from '../tree/scripts.js';
import { noteCode, noteJavaCode } from './code-needs.js';
import { scriptMentions } from './mentions.js';
import { parsePageScript } from './parse.js';
import { noteSettings } from './settings.js';
import { classesIn, freeNamesIn, importsIn, typedScriptOf } from './typescript.js';

const LANGUAGES = new Map<string, TypedScript['language']>([
  ['typescript', 'TypeScript'],
  ['ts', 'TypeScript'],
  ['javascript', 'JavaScript'],
  ['js', 'JavaScript'],
]);
const IMPLICIT = ['event', 'arg', 'each', 'forEachStatus'];
const REFUSED: Script = { language: 'refused' };

export function isJava(language: string): boolean {
  return /^(?:java|beanshell)$/i.test(language);
}

/** The zscripts and handlers of a page. They see each other's names, so their analysis ends once all are known. */
export class PageScripts {
  /** The classes that the blocks so far declare. */
  readonly classes = new Set<string>();
  readonly imports: ScriptImport[] = [];
  readonly java: JavaScriptlet[] = [];
  readonly usesInEl: Use[] = [];
  /** The names in them that may be variables of the page. */
  readonly undeclared = new Map<string, Location>();
  readonly #typed = new Map<TypedScript, ParsedScript>();

  constructor(private readonly page: PageContext) {}

  get isEmpty(): boolean {
    return !this.java.length && !this.#typed.size;
  }

  add(written: Code, language: string): Script {
    const { page } = this;
    const { code, kind } = written;
    const typed = LANGUAGES.get(language.toLowerCase());
    page.needs.parts.add('script-api');
    if (isJava(language)) {
      if (kind === 'block')
        for (const name of page.unit.sources.java?.classesOf(code) ?? []) this.classes.add(name);
      this.java.push({ ...written, language: 'Java' });
      return this.java.at(-1)!;
    }
    if (!typed) page.reporter.report('unsupported-language', code.trim().at(), { language });
    const parsed = typed && parsePageScript(page.reporter, code, typed);
    if (!parsed) return REFUSED;
    if (kind === 'block') for (const name of classesIn(parsed)) this.classes.add(name);
    const script = typedScriptOf(parsed, kind, typed);
    this.imports.push(...importsIn(page, parsed));
    this.#typed.set(script, parsed);
    return script;
  }

  /** Resolves the scripts' names, and notes what they need. */
  async finish(): Promise<void> {
    const { page } = this;
    const { unit } = page;
    const published = [...this.#typed.keys()].flatMap((script) => script.published.map(({ name }) => name));
    const known = new Set([
      ...page.ids.keys(),
      ...IMPLICIT,
      ...Object.keys(page.catalogue.implicitObjects),
      ...published,
    ]);
    for (const [script, parsed] of this.#typed) {
      await noteCode(unit, scriptMentions(parsed, unit.dependencies), 'script');
      script.markup.push(...this.#markupIn(parsed));
      const isReplaced = ({ start }: { start: number }): boolean =>
        script.markup.some((markup) => markup.start <= start && start < markup.end);
      script.freeNames.push(...freeNamesIn(page, parsed, known).filter((name) => !isReplaced(name)));
      for (const { name, start, meaning } of script.freeNames)
        if (meaning === 'page' && !known.has(name)) this.undeclared.set(name, script.code.at(start));
    }
    await noteSettings(unit, { texts: [], uses: this.usesInEl });
    await noteBeansIn(unit, { uses: this.usesInEl }, false);
    if (!this.java.length) return;
    const java = await unit.sources.openJava();
    const codes = this.java.map(({ code }) => code);
    for (const mentions of java.scriptMentions(codes, page.classImports)) {
      await noteJavaCode(unit, mentions, 'java-script');
      for (const { receiver, location } of mentions.uses)
        if (receiver) this.undeclared.set(receiver, location);
    }
  }

  /** The arguments of `createComponentsDirectly` that have become pages. */
  #markupIn({ code, program }: ParsedScript): TypedScript['markup'] {
    const { inlinePages } = this.page.unit;
    const found: TypedScript['markup'] = [];
    if (!inlinePages.length) return found;
    walk(program, (node) => {
      const [first] =
        nameOf((node.callee as AstNode | undefined)?.property) === 'createComponentsDirectly'
          ? (node.arguments as AstNode[])
          : [];
      const { file, offset } = code.at(first?.start);
      const inline =
        first && inlinePages.find(({ location }) => location.file === file && location.offset === offset);
      if (inline && !found.some(({ page }) => page === inline.page))
        found.push({ start: first.start, end: first.end, page: inline.page });
    });
    return found;
  }
}
