import type { ParamPattern, TSType, TSTypeParameterDeclaration } from 'oxc-parser';
import { plainType } from '../library/plain-types.js';
import type { Parameter } from './class-info.js';
import { declaredClass } from './declared-class.js';
import { type Declared, JS_JODA, type Module } from './modules.js';
import {
  arrayOf,
  BOOLEAN,
  boxed,
  DYNAMIC,
  instanceType,
  INT,
  type JavaType,
  LONG,
  named,
  NUMBER,
  OBJECT,
  STRING,
  typeVariable,
  VOID,
} from './types.js';

/** A value that TypeScript types as `unknown`: it takes anything, but must be cast to be used. */
const UNKNOWN: JavaType = { ...DYNAMIC, nullable: true };
export const OPAQUE: JavaType = { ...named('Object'), opaque: true };

/** The aliases with which the library's declarations name Java's types. */
const ALIASES = new Set([
  'byte',
  'int',
  'long',
  'double',
  'char',
  'Integer',
  'Long',
  'Double',
  'Float',
  'List',
  'Comparator',
]);

const GLOBALS = new Map([
  ['Array', 'List'],
  ['ReadonlyArray', 'List'],
  ['Set', 'Set'],
  ['ReadonlySet', 'Set'],
  ['Map', 'Map'],
  ['ReadonlyMap', 'Map'],
  ['Iterable', 'Collection'],
  ['IterableIterator', 'Collection'],
  ['Date', 'Date'],
]);

export function isLibrary(module: Module): boolean {
  return module.path === JS_JODA || (module.isOurs && /[\\/]runtime[\\/]jdk[\\/]/.test(module.path));
}

/** Reads TypeScript's types as Java's, within one module. */
export class TypeReader {
  constructor(
    readonly module: Module,
    private readonly variables: ReadonlyMap<string, JavaType> = new Map(),
    private readonly self: JavaType = OPAQUE,
  ) {}

  /** A reader for the inside of a generic class or function. */
  within(declaration: TSTypeParameterDeclaration | null | undefined, self = this.self): TypeReader {
    const variables = new Map(this.variables);
    const reader = new TypeReader(this.module, variables, self);
    for (const { name, constraint } of declaration?.params ?? []) {
      variables.set(
        name.name,
        typeVariable(name.name, () => (constraint ? this.read(constraint) : UNKNOWN)),
      );
    }
    return reader;
  }

  variable(name: string): JavaType {
    return this.variables.get(name)!;
  }

  read(node: TSType | null | undefined): JavaType {
    switch (node?.type) {
      case 'TSStringKeyword':
        return STRING;
      case 'TSBooleanKeyword':
      case 'TSTypePredicate':
        return BOOLEAN;
      case 'TSNumberKeyword':
        if (this.module.path === JS_JODA) return LONG;
        return this.module.isOurs ? INT : named('number');
      case 'TSBigIntKeyword':
        return { ...LONG, opaque: true };
      case 'TSVoidKeyword':
        return VOID;
      case 'TSAnyKeyword':
        return DYNAMIC;
      case 'TSUnknownKeyword':
      case 'TSObjectKeyword':
        return this.module.isOurs ? { ...OBJECT, nullable: true } : UNKNOWN;
      case 'TSThisType':
        return { ...this.self, isReceiver: true };
      case 'TSLiteralType':
        return 'value' in node.literal && typeof node.literal.value === 'string'
          ? { ...STRING, opaque: true }
          : OPAQUE;
      case 'TSParenthesizedType':
        return this.read(node.typeAnnotation);
      case 'TSTypeOperator':
        return node.operator === 'readonly' ? { ...this.read(node.typeAnnotation), opaque: true } : OPAQUE;
      case 'TSArrayType': {
        const element = this.read(node.elementType);
        return isLibrary(this.module) ? arrayOf(element) : this.#generic('List', [element]);
      }
      case 'TSFunctionType': {
        const parameters = this.parameters(node.params).map((parameter) => parameter.type);
        return named('()', ...parameters, this.read(node.returnType.typeAnnotation));
      }
      case 'TSUnionType':
        return this.#union(node.types);
      case 'TSTypeReference': {
        const args = node.typeArguments?.params.map((arg) => this.read(arg)) ?? [];
        const { typeName } = node;
        if (typeName.type === 'TSQualifiedName' && typeName.right.name === 'Big')
          return this.reference('Big', []);
        if (typeName.type === 'TSQualifiedName' && typeName.left.type === 'Identifier') {
          const namespace = this.module.local(typeName.left.name);
          if (namespace?.name === '*')
            return declaredType(namespace.module.exported(typeName.right.name), args);
        }
        return typeName.type === 'Identifier' ? this.reference(typeName.name, args) : OPAQUE;
      }
      case 'TSImportType': {
        const name = node.qualifier?.type === 'Identifier' ? node.qualifier.name : '';
        if (node.source.value === 'big.js') return this.reference(name, []);
        const args = node.typeArguments?.params.map((arg) => this.read(arg)) ?? [];
        return declaredType(this.module.imported(node.source.value)?.exported(name), args);
      }
      default:
        return OPAQUE;
    }
  }

  reference(name: string, args: readonly JavaType[]): JavaType {
    const variable = this.variables.get(name);
    if (variable) return variable;
    if (isLibrary(this.module) && ALIASES.has(name)) return plainType(name, args.map(boxed));
    if (name === 'Dynamic') return DYNAMIC;
    if (name === 'AnyNumber') return NUMBER;
    // Java does not wait for the runtime's own promises, as it did not for ZK.
    if (name === 'Promise' && !this.module.isOurs) return { ...(args[0] ?? OPAQUE), isPromised: true };
    if (name === 'Record' || (name === 'Big' && !isLibrary(this.module)))
      return { ...named(name), opaque: true };
    const declared = this.module.local(name);
    if (declared) return declaredType(declared, args);
    const plain = GLOBALS.get(name);
    return plain
      ? { ...this.#generic(plain, args), ...(name.startsWith('Readonly') && { opaque: true }) }
      : OPAQUE;
  }

  parameters(patterns: readonly ParamPattern[]): Parameter[] {
    return patterns.map((given) => {
      const pattern = given.type === 'TSParameterProperty' ? given.parameter : given;
      const target = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
      const type = this.read(target.typeAnnotation?.typeAnnotation);
      const name = target.type === 'Identifier' ? target.name : '';
      return { name, type: pattern.type === 'RestElement' ? (type.args[0] ?? OPAQUE) : type };
    });
  }

  #generic(name: string, args: readonly JavaType[]): JavaType {
    return { ...plainType(name, args.map(boxed)), opaque: args.some((arg) => arg.opaque || arg.nullable) };
  }

  #union(all: readonly TSType[]): JavaType {
    const present = all.filter(({ type }) => type !== 'TSNullKeyword' && type !== 'TSUndefinedKeyword');
    const types = present.map((member) => this.read(member));
    if (types.some((type) => type.isPromised) && types.length > 1) return { ...OPAQUE, isPromised: true };
    const [first] = types;
    // `T | T[]` is how the library says that a variadic method also takes an array.
    if (types.length === 2 && types[1].name === '[]' && types[1].args[0].name === first.name) return first;
    if (!first || types.some((type) => type.name !== first.name)) {
      const callback = types.find((type) => type.name === '()');
      return callback ? { ...callback, opaque: true } : { ...OPAQUE, choices: types };
    }
    const type = types.length > 1 && first.name !== 'String' ? { ...first, opaque: true } : first;
    return present.length < all.length
      ? { ...boxed(type), opaque: type.opaque, isPromised: type.isPromised, nullable: true }
      : type;
  }
}

const expanding = new Set<unknown>();

function declaredType(declared: Declared | undefined, args: readonly JavaType[]): JavaType {
  if (!declared) return OPAQUE;
  const alias = declared.statements.find((statement) => statement.type === 'TSTypeAliasDeclaration');
  const takesPrimitives =
    isLibrary(declared.module) && /^(NumberStream|BaseOptional|AtomicNumber)$/.test(declared.name);
  if (!alias) return instanceType(declaredClass(declared), takesPrimitives ? args : args.map(boxed));
  if (expanding.has(alias)) return OPAQUE;
  const variables = alias.typeParameters?.params.map(({ name }, at): [string, JavaType] => [
    name.name,
    args[at] ?? DYNAMIC,
  ]);
  expanding.add(alias);
  const type = new TypeReader(declared.module, new Map(variables)).read(alias.typeAnnotation);
  expanding.delete(alias);
  return type;
}
