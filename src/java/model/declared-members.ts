import { findMethods } from './lookup.js';
import type {
  Class,
  ClassElement,
  ParamPattern,
  Statement,
  TSInterfaceDeclaration,
  TSSignature,
  TSType,
  TSTypeAnnotation,
  TSTypeParameterDeclaration,
} from 'oxc-parser';
import { loadCatalogue } from '../../project/catalogue.js';
import { plainType } from '../library/plain-types.js';
import type { ClassInfo, Field, Members, Method } from './class-info.js';
import { OPAQUE, TypeReader } from './declared-types.js';
import { type Declared, JS_JODA } from './modules.js';
import { BOOLEAN, DOUBLE, INT, isWrapper, type JavaType, STRING, width } from './types.js';

interface Signature {
  readonly async?: boolean;
  readonly params: readonly ParamPattern[];
  readonly returnType?: TSTypeAnnotation | null;
  readonly typeParameters?: TSTypeParameterDeclaration | null;
}

/** Numbers of the runtime that are doubles in ZK, besides the properties that are declared as such. */
const DOUBLES =
  /^(Doublebox|Doublespinner)\.(value|step)$|^Slider\.(angleArc|strokeWidth|scaleInput)$|InDouble$/;

/** ZK gives their positions as ints, and as doubles only under other names. */
const WHOLE_IN_JAVA = /^(Slider|Rangeslider|Multislider|Sliderbuttons)$/;

/** The methods of `java.time` whose numbers are longs. */
const LONGS =
  /^(to(?!(Hours|Minutes|Seconds|Millis|Nanos)Part|SecondOfDay)[A-Z]|epoch|until|between|seconds|millis|getLong)/;

function isOptional(given: ParamPattern): boolean {
  const pattern = given.type === 'TSParameterProperty' ? given.parameter : given;
  return pattern.type === 'AssignmentPattern' || pattern.type === 'RestElement' || Boolean(pattern.optional);
}

/** Gathers the members of a class, an interface, an object or a module from TypeScript's syntax. */
export class MemberList implements Members {
  readonly supertypes: JavaType[] = [];
  readonly fields: Field[] = [];
  readonly methods: Method[] = [];
  readonly constructors: Method[] = [];
  open = false;

  constructor(private readonly owner: ClassInfo) {}

  addField(name: string, type: JavaType, isStatic: boolean): void {
    const { owner } = this;
    const tag = owner.origin === 'runtime' ? loadCatalogue().tags[owner.name.toLowerCase()] : undefined;
    const isFractional = tag?.properties[name]?.kind === 'number' && !WHOLE_IN_JAVA.test(owner.name);
    const isDouble = isFractional || DOUBLES.test(`${owner.name}.${name}`);
    const widened =
      isDouble && width(type) >= 0 ? { ...type, name: isWrapper(type) ? 'Double' : 'double' } : type;
    this.fields.push({ name, owner, isStatic, type: widened });
  }

  addMethod(name: string, signature: Signature, outer: TypeReader, isStatic: boolean): void {
    const reader = outer.within(signature.typeParameters);
    const declared = reader.read(signature.returnType?.typeAnnotation);
    const returns = signature.async ? { ...declared, isPromised: true } : declared;
    const isInt = reader.module.path === JS_JODA && returns.name === 'long' && !LONGS.test(name);
    (name === 'constructor' ? this.constructors : this.methods).push({
      name,
      owner: this.owner,
      isStatic,
      isAbstract: false,
      parameters: reader.parameters(signature.params),
      required: signature.params.filter((pattern) => !isOptional(pattern)).length,
      variadic: signature.params.at(-1)?.type === 'RestElement',
      typeParameters: signature.typeParameters?.params.map((parameter) =>
        reader.variable(parameter.name.name),
      ),
      returns: isInt
        ? INT
        : returns === INT && /^(double|float)Value$|InDouble$/.test(name)
          ? DOUBLE
          : returns,
    });
  }

  /** A variable or property, which Java calls as a method if it holds a function. */
  addValue(name: string, type: TSType | undefined, reader: TypeReader, isStatic: boolean): void {
    if (type?.type === 'TSFunctionType') this.addMethod(name, type, reader, isStatic);
    else if (type?.type === 'TSTypeQuery' && type.exprName.type === 'Identifier' && isStatic) {
      this.addStatics(name, reader.module.local(type.exprName.name));
    } else if (
      type?.type === 'TSIndexedAccessType' &&
      type.indexType.type === 'TSLiteralType' &&
      'value' in type.indexType.literal
    ) {
      const borrowed = findMethods(reader.read(type.objectType), String(type.indexType.literal.value));
      this.methods.push(...borrowed.map(({ member }) => ({ ...member, name, owner: this.owner, isStatic })));
      if (borrowed.length === 0) this.addField(name, OPAQUE, isStatic);
    } else this.addField(name, reader.read(type), isStatic);
  }

  addStatics(name: string, declared: Declared | undefined): void {
    if (!declared) return;
    const reader = new TypeReader(declared.module);
    for (const statement of declared.statements) {
      if (statement.type === 'TSDeclareFunction' || statement.type === 'FunctionDeclaration') {
        this.addMethod(name, statement, reader, true);
      } else if (statement.type === 'VariableDeclaration') {
        this.addValue(name, variableType(statement, declared.name), reader, true);
      } else if (statement.type === 'ClassDeclaration') {
        this.addField(name, OPAQUE, true);
      }
    }
  }

  addNamespace(body: readonly Statement[], reader: TypeReader): void {
    for (const entry of body) {
      const statement = entry.type === 'ExportNamedDeclaration' ? entry.declaration : entry;
      if (statement?.type === 'TSDeclareFunction')
        this.addMethod(statement.id!.name, statement, reader, true);
      for (const { id } of statement?.type === 'VariableDeclaration' ? statement.declarations : [])
        if (id.type === 'Identifier') this.addValue(id.name, variableType(statement!, id.name), reader, true);
    }
  }

  addElement(element: ClassElement | TSSignature, reader: TypeReader, allStatic = false): void {
    if (!('key' in element)) return;
    // `save = async (order) => …` is a method to Java.
    if (
      element.type === 'PropertyDefinition' &&
      element.value?.type === 'ArrowFunctionExpression' &&
      element.key.type === 'Identifier'
    )
      return this.addMethod(element.key.name, element.value, reader, element.static);
    const isStatic = allStatic || Boolean(element.static);
    const signature = 'params' in element ? element : 'kind' in element ? element.value : undefined;
    if (element.computed && element.key.type === 'MemberExpression' && signature && !isStatic) {
      this.supertypes.push(plainType('Collection', reader.read(signature.returnType?.typeAnnotation).args));
    }
    if (element.key.type !== 'Identifier' || element.computed) return;
    const { name } = element.key;
    const kind = 'kind' in element ? element.kind : undefined;
    if (signature && kind === 'get') {
      const setter = this.fields.findIndex((field) => field.name === name);
      if (setter >= 0) this.fields.splice(setter, 1);
      this.addField(name, reader.read(signature.returnType?.typeAnnotation), isStatic);
    } else if (signature && kind === 'set') {
      this.addField(name, reader.parameters(signature.params)[0]?.type ?? OPAQUE, isStatic);
    } else if (signature) {
      this.addMethod(name, signature, reader, isStatic);
      for (const given of signature.params) {
        if (given.type !== 'TSParameterProperty') continue;
        const [parameter] = reader.parameters([given]);
        this.addField(parameter.name, parameter.type, false);
      }
    } else if ('typeAnnotation' in element && element.typeAnnotation) {
      const { typeAnnotation } = element.typeAnnotation;
      if (!element.optional) this.addValue(name, typeAnnotation, reader, isStatic);
      else this.addField(name, { ...reader.read(typeAnnotation), nullable: true }, isStatic);
    } else {
      const literal =
        'value' in element && element.value?.type === 'Literal' ? typeof element.value.value : '';
      this.addField(name, literal === 'string' ? STRING : literal === 'boolean' ? BOOLEAN : OPAQUE, isStatic);
    }
  }

  /** The declared type of `withProperties(Base, table)`: the base class, and a `Property<T>` for each accessor. */
  addMixin(node: unknown, reader: TypeReader): void {
    if (typeof node !== 'object' || node === null) return;
    const type = node as TSType;
    if (type.type === 'TSConstructorType') {
      const instance = type.returnType.typeAnnotation;
      for (const part of instance.type === 'TSIntersectionType' ? instance.types : [instance])
        this.#addPart(part, reader);
    } else if (type.type !== 'TSTypeReference') {
      for (const child of Object.values(node)) this.addMixin(child, reader);
    }
  }

  #addPart(part: TSType, reader: TypeReader): void {
    const table = 'typeArguments' in part ? part.typeArguments?.params[0] : undefined;
    if (table?.type !== 'TSTypeLiteral') {
      const base = reader.read(part);
      if (base.info) this.supertypes.push(base);
      else this.open = true;
      return;
    }
    for (const member of table.members) {
      if (member.type !== 'TSPropertySignature' || member.key.type !== 'Identifier') continue;
      const property = member.typeAnnotation?.typeAnnotation;
      const value = property && 'typeArguments' in property ? property.typeArguments?.params[0] : undefined;
      this.addField(member.key.name, reader.read(value), false);
    }
  }

  addClass(node: Class, reader: TypeReader): void {
    for (const element of node.body.body) this.addElement(element, reader);
    if (!node.superClass) return;
    const name = node.superClass.type === 'Identifier' ? node.superClass.name : '';
    const variable = reader.module.local(name)?.statements.find(({ type }) => type === 'VariableDeclaration');
    const inherited = this.supertypes.splice(0);
    if (variable) this.addMixin(variableType(variable, name), reader);
    else
      this.supertypes.push(
        reader.reference(name, node.superTypeArguments?.params.map((arg) => reader.read(arg)) ?? []),
      );
    this.open ||= !this.supertypes[0]?.info;
    this.supertypes.push(...inherited);
  }

  addInterface(node: TSInterfaceDeclaration, reader: TypeReader): void {
    for (const element of node.body.body) this.addElement(element, reader);
    for (const { expression, typeArguments } of node.extends) {
      const args = typeArguments?.params.map((arg) => reader.read(arg)) ?? [];
      if (expression.type === 'Identifier') this.supertypes.push(reader.reference(expression.name, args));
    }
  }
}

export function variableType(statement: Statement, name: string): TSType | undefined {
  if (statement.type !== 'VariableDeclaration') return undefined;
  const id = statement.declarations
    .map((one) => one.id)
    .find((one) => one.type === 'Identifier' && one.name === name);
  return (id?.typeAnnotation as TSTypeAnnotation | undefined)?.typeAnnotation;
}
