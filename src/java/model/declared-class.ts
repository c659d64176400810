import type { ClassInfo, Export, Members } from './class-info.js';
import { MemberList, variableType } from './declared-members.js';
import { isLibrary, TypeReader } from './declared-types.js';
import { type Declared, JS_JODA, LIBRARY, loadModule, RUNTIME, TIME_ADDITIONS } from './modules.js';
import { instanceType, type JavaType } from './types.js';

/** A class, interface, object or module that TypeScript declares. */
class DeclaredClass implements ClassInfo {
  readonly name: string;
  readonly qualified: string;
  readonly origin: ClassInfo['origin'];
  readonly isInterface: boolean;
  readonly typeParameters: JavaType[];
  exported: Export | undefined;
  readonly #reader: TypeReader;
  #members: MemberList | undefined;

  constructor(private readonly declared: Declared) {
    const { module, name, statements } = declared;
    const type = statements.find(
      (one) => one.type === 'ClassDeclaration' || one.type === 'TSInterfaceDeclaration',
    );
    const parameters = type && 'typeParameters' in type ? type.typeParameters : undefined;
    this.name = name;
    this.qualified = `${module.path}#${name}`;
    this.origin = isLibrary(module) ? 'library' : module.isOurs ? 'runtime' : 'typescript';
    this.isInterface =
      statements.length > 0 &&
      !statements.some((one) => one.type === 'ClassDeclaration') &&
      type !== undefined;
    this.#reader = new TypeReader(module).within(parameters, instanceType(this));
    this.typeParameters =
      parameters?.params.map((parameter) => this.#reader.variable(parameter.name.name)) ?? [];
    const entry = this.origin === 'library' ? LIBRARY : RUNTIME;
    const listed = module.isOurs && name !== '*' && loadModule(entry).exported(name);
    if (listed && (listed.module === module || (module.path === JS_JODA && name !== 'DateTimeFormatter')))
      this.exportAs(entry, name);
  }

  exportAs(from: string, name: string): void {
    const kinds = this.declared.statements.map(({ type }) => type);
    const isType = kinds.includes('ClassDeclaration') || kinds.includes('TSInterfaceDeclaration');
    const isValue =
      kinds.length === 0 ||
      kinds.some((kind) => kind !== 'TSInterfaceDeclaration' && kind !== 'TSTypeAliasDeclaration');
    this.exported = { from, name, isValue, isType };
  }

  get members(): Members {
    if (this.#members) return this.#members;
    const members = (this.#members = new MemberList(this));
    const { module, name, statements } = this.declared;
    if (name === '*')
      for (const member of module.exportNames) members.addStatics(member, module.exported(member));
    for (const statement of statements) {
      const type = variableType(statement, name);
      if (statement.type === 'ClassDeclaration') members.addClass(statement, this.#reader);
      else if (statement.type === 'TSInterfaceDeclaration') members.addInterface(statement, this.#reader);
      else if (statement.type === 'TSModuleDeclaration')
        members.addNamespace(statement.body?.body ?? [], this.#reader);
      else if (type?.type === 'TSTypeLiteral')
        for (const one of type.members) members.addElement(one, this.#reader, true);
      else members.open = true;
    }
    for (const addition of this.origin === 'runtime' ? loadModule(RUNTIME).additionsTo(this.declared) : []) {
      for (const statement of addition.statements) {
        if (statement.type === 'TSInterfaceDeclaration')
          members.addInterface(statement, new TypeReader(addition.module, undefined, instanceType(this)));
      }
    }
    const added = module.path === JS_JODA && loadModule(TIME_ADDITIONS).exported(`${name}Additions`);
    if (added) members.supertypes.push(instanceType(declaredClass(added)));

    // The library has what it declares, whatever the classes that it is built on have besides.
    if (this.origin === 'library') members.open = false;
    // A binder gains its API for bindings made in code only on pages that use it.
    members.open ||= this.isInterface || (this.origin === 'runtime' && name === 'Binder');
    return members;
  }
}

const classes = new WeakMap<object, DeclaredClass>();

/** The class that a declaration describes. Given `from`, it is known to be that module's export `name`. */
export function declaredClass(declared: Declared, from?: string, name = declared.name): ClassInfo {
  const key = declared.statements[0] ?? declared.module;
  const info = classes.get(key) ?? new DeclaredClass(declared);
  classes.set(key, info);
  if (from && !info.exported) info.exportAs(from, name);
  return info;
}
