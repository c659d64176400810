import { serverNeed } from '../library/server-only.js';
import { SCRIPT_PACKAGES } from '../library/zk.js';
import { CLASS_DECLARATIONS, type Node } from '../syntax/node.js';
import { JavaClass } from './java-class.js';
import { ancestry, findField } from './lookup.js';
import {
  type ClassName,
  classNameOf,
  exportedClass,
  isZkPackage,
  libraryName,
  missingClass,
  type Project,
  zkShape,
} from './project.js';
import { TypeScope } from './type-scope.js';

/** A `.java` file, or all the scripts of a page: its package, its imports and its top-level classes. */
export class Unit {
  readonly classes = new Map<string, JavaClass>();
  readonly types: TypeScope = new TypeScope(this);
  packageName = '';
  readonly #single = new Map<string, string>();
  readonly #packages: string[] = [];
  /** Each is a class's name followed by a member's name or `*`. */
  readonly #statics: string[] = [];

  /** `path` is undefined for scripts. */
  constructor(
    readonly project: Project,
    readonly path: string | undefined,
  ) {}

  get isScript(): boolean {
    return this.path === undefined;
  }

  get usesLombok(): boolean {
    return [...this.#single.values(), ...this.#packages].some((name) => /^lombok\b/.test(name));
  }

  /** Takes the imports and classes of a file or script, and gives the classes. */
  add(root: Node): JavaClass[] {
    for (const node of root.children) {
      if (node.type === 'package_declaration') this.packageName = node.children.at(-1)!.text;
      if (node.type === 'import_declaration') {
        const name = node.children[0].text.replace(/\s/g, '') + (node.child('asterisk') ? '.*' : '');
        this.addImport(name, node.tokens.includes('static'));
      }
    }
    const declared = root.ofType(...CLASS_DECLARATIONS).map((node) => new JavaClass(node, this.types));
    for (const one of declared) this.classes.set(one.name, one);
    return declared;
  }

  addImport(name: string, isStatic = false): void {
    if (isStatic) this.#statics.push(name);
    else if (name.endsWith('.*')) this.#packages.push(name.slice(0, -2));
    else this.#single.set(name.replace(/.*\./, ''), name);
  }

  /** The full name under which a simple name is imported, or the packages that it may come from. */
  importsOf(name: string): string[] {
    const single = this.#single.get(name);
    return single ? [single] : this.#packages.map((packageName) => `${packageName}.${name}`);
  }

  /** The classes whose static member `name` is imported. */
  staticImports(name: string): ClassName[] {
    return this.#statics
      .filter((imported) => imported.endsWith(`.${name}`) || imported.endsWith('.*'))
      .map((imported) => this.qualified(imported.replace(/\.[^.]+$/, '')));
  }

  /** The class of a full name, which may go on to nested classes. */
  qualified(name: string): ClassName {
    return (
      this.#findQualified(name) ??
      (isZkPackage(name) && !serverNeed(name) ? zkShape(name.replace(/.*\./, '')) : missingClass(name))
    );
  }

  #findQualified(name: string): ClassName | undefined {
    const [, outer, last] = /^(.*)\.(\w+)$/.exec(name) ?? [];
    if (!outer || !/(^|\.)[A-Z][^.]*$/.test(outer)) return this.project.find(name);
    const holder = this.#findQualified(outer);
    return libraryName(name) ?? (holder && this.nested(holder, last));
  }

  /** A member class, which may be inherited. */
  nested(holder: ClassName, name: string): ClassName | undefined {
    for (const { info } of ancestry(holder.type)) {
      const found = info instanceof JavaClass ? info.nested.get(name) : undefined;
      if (found) return classNameOf(found);
    }
    const from = holder.statics?.origin === 'typescript' && holder.statics.exported?.from;
    const ported = from && exportedClass(from, `${holder.statics.name}$${name}`);
    if (ported) return classNameOf(ported);
    if (holder.statics?.origin === 'runtime' && /^[A-Z].*[a-z]/.test(name))
      return this.#nestedInRuntime(holder, name);
    return libraryName(`${holder.qualified}.${name}`);
  }

  /** `Messagebox.Button` is a static member of the runtime's class, and `Messagebox.ClickEvent` only a shape. */
  #nestedInRuntime(holder: ClassName, name: string): ClassName {
    const { exported } = holder.statics!;
    const shape = zkShape(`${holder.statics!.name}.${name}`).statics!;
    if (!exported || !findField(holder.type, name)) return classNameOf(shape);
    return classNameOf({
      ...shape,
      exported: { from: exported.from, name: `${exported.name}.${name}`, isValue: true, isType: false },
    });
  }

  /** The class of a simple name, if there is one. */
  find(name: string): ClassName | undefined {
    const own = this.classes.get(name);
    if (own) return classNameOf(own);
    const single = this.#single.get(name);
    if (single) return this.qualified(single);
    const packages = [...this.#packages, ...(this.isScript ? SCRIPT_PACKAGES : [])];
    const [zk, others] = [packages.filter(isZkPackage), packages.filter((one) => !isZkPackage(one))];
    for (const packageName of [this.packageName, ...others, 'java.lang', ...zk]) {
      const found = this.#findQualified(packageName ? `${packageName}.${name}` : name);
      if (found) return found;
    }
    return /^[A-Z]/.test(name)
      ? this.staticImports(name).flatMap((holder) => this.nested(holder, name) ?? [])[0]
      : undefined;
  }

  /** What a simple name most likely means when no class has it. */
  guess(name: string): ClassName {
    const mayBeZk = this.isScript || this.#packages.some(isZkPackage);
    const fromServer = [
      name,
      ...(mayBeZk ? [] : this.importsOf(name).filter((one) => !one.startsWith('java.util.'))),
    ].find(serverNeed);
    if (fromServer) return missingClass(fromServer);
    return mayBeZk ? zkShape(name) : missingClass(name);
  }
}
