import { existsSync } from 'node:fs';
import type { SourceFile } from '../../diagnostics/source-file.js';
import type { JavaHost } from '../host.js';
import { libraryClasses } from '../library/classes.js';
import { PLACEHOLDERS, plainType } from '../library/plain-types.js';
import { XHTML_TAGS, ZK_ALIASES, ZK_INTERFACES, ZK_MEDIA } from '../library/zk.js';
import type { Parse, Parsed } from '../syntax/parse.js';
import { CallGraph } from '../waiting/call-graph.js';
import { type ClassInfo, NO_MEMBERS } from './class-info.js';
import { declaredClass } from './declared-class.js';
import { JS_JODA, LIBRARY, loadModule, RUNTIME } from './modules.js';
import { instanceType, type JavaType } from './types.js';
import { replacing } from './replacement.js';
import { Unit } from './unit.js';

/** A class as a name denotes it: the type of its instances, and where its constructors and statics are. */
export interface ClassName {
  readonly type: JavaType;
  readonly statics: ClassInfo | undefined;
  readonly qualified: string;
}

export function classNameOf(info: ClassInfo): ClassName {
  return { type: instanceType(info), statics: info, qualified: info.qualified };
}

export function missingClass(qualified: string): ClassName {
  return { type: { name: 'missing', args: [], missing: qualified }, statics: undefined, qualified };
}

export function exportedClass(from: string, name: string): ClassInfo | undefined {
  const declared = loadModule(from).exported(name);
  return declared && declaredClass(declared, from, name);
}

export function libraryName(qualified: string): ClassName | undefined {
  const entry = libraryClasses.get(qualified);
  if (!entry) return undefined;
  const ported =
    qualified.startsWith('java.time.') && !entry.instances && loadModule(JS_JODA).exported(entry.exported!);
  const statics = ported
    ? declaredClass(ported, LIBRARY)
    : entry.exported
      ? exportedClass(LIBRARY, entry.exported)
      : undefined;
  const instances = entry.instances ? instancesOf(entry.instances) : statics;
  const type = entry.plain ? plainType(entry.plain) : instanceType(instances!);
  return { type: entry.plain ? { ...type, javaName: qualified } : type, statics, qualified };
}

/** The class of the library, or of js-joda, that a Java class's instances have where its statics are elsewhere. */
function instancesOf(name: string): ClassInfo | undefined {
  const ported = loadModule(JS_JODA).exported(name);
  return ported ? declaredClass(ported) : exportedClass(LIBRARY, name);
}

/** Gives the library's classes to the names that stand for them in the signatures of plain types. */
export function withLibraryClasses(type: JavaType): JavaType {
  const args = type.args.map(withLibraryClasses);
  const qualified = PLACEHOLDERS.get(type.name);
  return qualified ? { ...libraryName(qualified)!.type, args } : args.length > 0 ? { ...type, args } : type;
}

const shapes = new Map<string, ClassInfo>();

/** One of ZK's types that the runtime does not declare. Its values are used by their shape. */
export function zkShape(name: string): ClassName {
  const isInterface = ZK_INTERFACES.has(name);
  const info = shapes.get(name) ?? {
    name,
    qualified: name,
    origin: 'runtime',
    isInterface,
    typeParameters: [],
    members: NO_MEMBERS,
  };
  shapes.set(name, info);
  return classNameOf(info);
}

export function runtimeName(simple: string): ClassName | undefined {
  const info = exportedClass(RUNTIME, ZK_ALIASES.get(simple) ?? simple);
  // A decorator may share its name with an interface, as `AfterCompose` does.
  if (ZK_INTERFACES.has(simple) && !info?.exported?.isType) return zkShape(simple);
  return info && classNameOf(info);
}

function xhtmlName(simple: string): ClassName {
  const members = { ...NO_MEMBERS, supertypes: [instanceType(exportedClass(LIBRARY, 'XhtmlTag')!)] };
  const exported = {
    from: LIBRARY,
    name: `xhtmlClass('${simple.toLowerCase()}')`,
    isValue: true,
    isType: false,
  };
  return classNameOf({ ...zkShape(`zhtml.${simple}`).statics!, members, exported });
}

const trees = new Map<string, { text: string; parsed: Parsed }>();

/** The classes that one translation can name. */
export class Project {
  readonly #units = new Map<string, Unit>();
  readonly #found = new Map<string, ClassName | undefined>();

  constructor(
    readonly host: JavaHost,
    readonly parse: Parse,
    readonly calls = new CallGraph(),
    /** Whether translating only notes calls in the graph. */
    readonly isRehearsal = false,
  ) {}

  /** The classes in TypeScript that have been named so far. */
  get typeScriptClasses(): ClassInfo[] {
    return [...this.#found.values()].flatMap((name) =>
      name?.statics?.origin === 'typescript' ? name.statics : [],
    );
  }

  parseFile(file: SourceFile): Parsed {
    if (trees.get(file.path)?.text !== file.text) {
      const parsed = this.parse({ text: file.text, locate: (index) => file.at(index) });
      trees.set(file.path, { text: file.text, parsed });
    }
    return trees.get(file.path)!.parsed;
  }

  unitOf(file: SourceFile): Unit {
    if (!this.#units.has(file.path)) {
      const unit = new Unit(this, file.path);
      const { root, problem } = this.parseFile(file);
      this.#units.set(file.path, unit);
      if (!problem) unit.add(root);
    }
    return this.#units.get(file.path)!;
  }

  /** The top-level class of a qualified name. */
  find(qualified: string): ClassName | undefined {
    if (!this.#found.has(qualified))
      this.#found.set(qualified, libraryName(qualified) ?? this.#search(qualified));
    return this.#found.get(qualified);
  }

  #search(qualified: string): ClassName | undefined {
    const simple = qualified.replace(/.*\./, '');
    if (/^org\.zkoss\.zhtml\.[A-Z][a-z\d]*$/.test(qualified) && XHTML_TAGS.has(simple.toLowerCase()))
      return xhtmlName(simple);
    if (qualified === 'org.zkoss.zhtml.Messagebox') return runtimeName(simple);
    const found = qualified.startsWith('java.') ? undefined : this.host.findClass(qualified);
    if (!found)
      return /^org\.zkoss\.(?!zhtml\.)[a-z\d.]+\.[A-Z]\w*$/.test(qualified) && isZkPackage(qualified)
        ? runtimeName(ZK_MEDIA.get(qualified) ?? simple)
        : undefined;
    const file = this.host.read(found.path);
    const info = found.path.endsWith('.java')
      ? this.unitOf(file).classes.get(simple)
      : (exportedClass(found.path, found.exported) ?? exportedClass(found.path, 'default'));
    const replaced = found.path.replace(/\.[jt]s$/, '.java');
    const original =
      replaced !== found.path &&
      existsSync(replaced) &&
      this.unitOf(this.host.read(replaced)).classes.get(simple);
    if (info) return { ...classNameOf(original ? replacing(info, original) : info), qualified };
    // The file is there but cannot be read as a class. Its own translation says why.
    const exported = { from: found.path, name: found.exported, isValue: true, isType: false };
    return classNameOf({
      name: simple,
      qualified,
      origin: 'typescript',
      isInterface: false,
      typeParameters: [],
      members: NO_MEMBERS,
      exported,
    });
  }
}

/** Whether a name is in one of ZK's own packages, and not merely under `org.zkoss`, as many sample projects are. */
export function isZkPackage(name: string): boolean {
  return /^org\.zkoss\.(zk|zul|zkex|zkmax|zkplus|zuti|gmaps|bind|lang|util|xel|image|sound|video|json|text|web|xml|io|math)(\.|$)/.test(
    name,
  );
}
