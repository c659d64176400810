import type { Needs, RuntimePart } from '../analysis/needs.js';
import { noteJavaCode } from '../analysis/script/code-needs.js';
import { piecesIn } from '../analysis/sources.js';
import type { JavaScriptlet, KnownScript } from '../analysis/tree/scripts.js';
import type { CheckedUnit, Content, InlinePage } from '../analysis/tree/units.js';
import { UnitContext } from '../analysis/unit.js';
import type { Diagnostic } from '../diagnostics/reporter.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Piece } from '../java/reach/sources.js';
import { labelFiles } from '../project/labels.js';
import { iconStyles } from './icons.js';
import { JavaLinker } from './java.js';
import { ModuleScope } from './module-scope.js';
import { linkPages, type LinkedPage } from './pages.js';
import type { Program } from './program.js';
import type { Reason } from './reach.js';

export interface Setting {
  readonly name: string;
  readonly value: string;
  /** Where it is read. */
  readonly location: Location;
}

/** What a module brings to the browser besides its own code. */
export interface Provisions {
  readonly parts: ReadonlySet<RuntimePart>;
  /** The pages and the configuration that it imports for what they do when they load. */
  readonly effects: readonly string[];
  readonly pages: readonly LinkedPage[];
  /** The export of the runtime that each of its properties and events needs. */
  readonly features: readonly (readonly [trigger: string, exported: string])[];
  readonly iconStyles: string;
  readonly labelFiles: readonly (readonly [locale: string, file: string])[];
  readonly settings: readonly Setting[];
  readonly beans: Needs['beans'];
  /** The back end that it asks who is signed in, if it does. */
  readonly userSource: string | undefined;
  /** Its classes by the names under which the session stores their instances. */
  readonly revivable: readonly (readonly [key: string, className: string])[];
  /** Whether it counts on something that is missing, which a preview then tells the user. */
  readonly isIncomplete: boolean;
}

/** One module with all that ships in it decided. */
export interface LinkedUnit {
  readonly path: string;
  /** The path by which pages name a file. */
  readonly webPath: (file: string) => string;
  readonly content: Content;
  readonly needs: Needs;
  readonly scope: ModuleScope;
  readonly provisions: Provisions;
  /** Each with the name that it has in the module. */
  readonly inlinePages: ReadonlyMap<InlinePage, string>;
  readonly knownScripts: readonly KnownScript[];
  readonly javaScripts: ReadonlyMap<JavaScriptlet, string>;
  /** Whether it has markup that must keep its order around Java that waits. */
  readonly javaWaits: boolean;
  /** The translation of a `.java` file, and the pieces that are in it. */
  readonly javaClasses: string;
  readonly pieces: ReadonlyMap<Piece, Reason>;
  /** The methods of services that its Java calls, by their paths on the wire. */
  readonly endpoints: ReadonlySet<string>;
  readonly diagnostics: readonly Diagnostic[];
  readonly dependencies: ReadonlySet<string>;
}

function settingsOf({ project }: UnitContext, needs: Needs): Setting[] {
  const read = new Map([...(needs.readsVariableSetting ? needs.possibleSettings : []), ...needs.settings]);
  return [...read].map(([name, location]) => ({
    name,
    value: project.configuration.properties.get(name)!,
    location,
  }));
}

function provisionsOf(
  unit: UnitContext,
  checked: CheckedUnit,
  classNames: readonly string[],
  java: JavaLinker,
): Provisions {
  const { project, catalogue, reporter } = unit;
  const { path, needs, content } = checked;
  const stem = project
    .webPath(path)
    .replace(/\.\w+$/, '')
    .split('/')
    .slice(-2)
    .join('/');
  return {
    parts: needs.parts,
    effects: [...needs.effects],
    pages: linkPages(project, path, needs, reporter),
    features: [...needs.triggers].flatMap((trigger) => {
      const exported = catalogue.features[trigger];
      return exported ? [[trigger, exported] as const] : [];
    }),
    iconStyles: iconStyles(needs.icons),
    labelFiles: needs.parts.has('labels')
      ? [...labelFiles(project)].map(([locale, [file]]) => [locale, file])
      : [],
    settings: settingsOf(unit, needs),
    beans: needs.beans,
    userSource: java.asksForUser || needs.parts.has('current-user') ? project.services?.url : undefined,
    revivable: classNames.map((name) => [`${stem}#${name}`, name]),
    // Java counts on services and a session that only a server gave it.
    isIncomplete:
      checked.isIncomplete || reporter.isIncomplete || (project.preview && content.kind === 'java-class'),
  };
}

/** The pieces of a Java file that the program reaches. */
export async function reachedPieces(
  program: Program,
  path: string,
  classes: readonly Piece[],
): Promise<Map<Piece, Reason>> {
  const reach = await program.reach(path);
  return new Map(
    classes.flatMap(piecesIn).flatMap((piece) => {
      const reason = reach.reasonFor(path, piece);
      return reason ? [[piece, reason] as const] : [];
    }),
  );
}

/** Decides what ships with one file: the members of its classes, and the pages, icons, labels and settings that it needs. */
export async function link(program: Program, given: CheckedUnit): Promise<LinkedUnit> {
  const { path, content } = given;
  const unit = new UnitContext(program.sources, path);
  const isClass = content.kind === 'java-class';
  if (!isClass) program.remember(given);
  const pieces = isClass ? await reachedPieces(program, path, content.classes) : new Map<Piece, Reason>();
  for (const piece of pieces.keys()) await noteJavaCode(unit, piece.mentions(), 'java-class');
  const checked = isClass ? unit.finish(content) : given;

  const scope = new ModuleScope(content.kind === 'script-module' ? '$zulc' : '');
  const inlinePages = new Map(checked.inlinePages.map((page) => [page, scope.topLevelName('inlinePage')]));
  const java = new JavaLinker(unit, scope, inlinePages);
  const pages = [...(content.kind === 'page' && content.page ? [content] : []), ...checked.inlinePages];
  const javaScripts = new Map<JavaScriptlet, string>();
  for (const { page } of pages)
    for (const entry of await java.translateScripts(page!)) javaScripts.set(...entry);
  const leftOut = (isClass ? content.classes.flatMap(piecesIn) : []).filter((piece) => !pieces.has(piece));
  const javaClasses = isClass
    ? await java.translateClass(content.file, new Set(leftOut.map(({ key }) => key)))
    : '';

  const classNames =
    content.kind === 'script-module'
      ? content.exportedClasses
      : [...pieces.keys()].flatMap(({ kind, key }) => (kind === 'class' ? key.replace(/.*\./, '') : []));
  const provisions = provisionsOf(unit, checked, classNames, java);
  return {
    path,
    webPath: (file) => program.project.webPath(file),
    content,
    needs: checked.needs,
    scope,
    provisions,
    inlinePages,
    knownScripts: checked.knownScripts,
    javaScripts,
    javaWaits: pages.length > 0 && (await java.waits([...javaScripts.values()])),
    javaClasses,
    pieces,
    endpoints: java.endpoints,
    diagnostics: [...given.diagnostics, ...unit.reporter.diagnostics],
    dependencies: new Set([...given.dependencies, ...unit.dependencies]),
  };
}
