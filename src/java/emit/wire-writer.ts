import { accessorOf, fieldName, methodName } from '../model/naming.js';
import { libraryName } from '../model/project.js';
import { classesIn, keyOf, type WireBean, type WireProperty, type WireType } from '../services/wire-types.js';
import type { Output } from './output.js';
import { classCode } from './references.js';
import { braces, quote } from './value.js';

interface Style {
  /** The export of the library that has the types. */
  readonly namespace: 'wire' | 'json';
  /** The code that refers to a declaration. */
  reference(name: string): string;
  readonly membersOf?: (bean: WireBean) => WireProperty[];
}

/** Writes the code for some types. Each bean and enum is declared under a name, so that they can name each other. */
export class WireWriter {
  readonly #names = new Map<string, string>();
  readonly #classes: ReturnType<typeof classesIn>;

  constructor(
    private readonly out: Output,
    types: readonly WireType[],
    private readonly style: Style,
  ) {
    this.#classes = classesIn(types, style.membersOf);
    for (const type of this.#classes) {
      const name = type.kind === 'bean' ? type.name : type.owner.name;
      this.#names.set(
        keyOf(type),
        `${name}${[...this.#names.values()].includes(name) ? this.#names.size : ''}`,
      );
    }
  }

  #wire(name: string): string {
    return `${this.out.library(this.style.namespace)}.${name}`;
  }

  /** A double within a collection is boxed. */
  codeFor(type: WireType, isElement = false): string {
    switch (type.kind) {
      case 'scalar':
        return this.#wire(type.name === 'double' && isElement ? 'boxedDouble' : type.name);
      case 'temporal':
        return `${this.#wire('temporal')}(${classCode(libraryName(`java.time.${type.name}`)!.statics, this.out)})`;
      case 'map':
        return `${this.#wire('map')}(${this.codeFor(type.key, true)}, ${this.codeFor(type.element, true)})`;
      case 'enum':
      case 'bean':
        return this.style.reference(this.#names.get(keyOf(type))!);
      case 'refused':
        return this.#wire('any');
      default:
        return `${this.#wire(type.kind)}(${this.codeFor(type.element, true)})`;
    }
  }

  #propertyCode({ name, type, getter, setter, field }: WireProperty): string {
    const [reader, writer] = [getter, setter].map(
      (method) => method && (accessorOf(method)?.name ?? `${methodName(method)}()`),
    );
    const parts = [
      `type: ${this.codeFor(type)}`,
      field && `field: ${quote(fieldName(field))}`,
      !field && reader && `get: ${quote(reader)}`,
      !field && writer && `set: ${quote(writer)}`,
    ];
    return `${/^[a-z]\w*$/i.test(name) ? name : quote(name)}: { ${parts.filter(Boolean).join(', ')} },`;
  }

  #beanCode(type: WireBean): string {
    const { owner } = type;
    const { constructors } = owner.members;
    const hasDefault =
      !owner.isInterface &&
      !owner.isInner &&
      (!constructors.length || constructors.some(({ parameters }) => !parameters.length));
    const code = classCode(owner, this.out);
    const make =
      hasDefault && !owner.node.hasModifier('abstract')
        ? `new ${code}()`
        : `Object.create(${code}.prototype)`;
    const properties = this.style.membersOf?.(type) ?? type.properties();
    return `${this.#wire('bean')}(() => ${make}, () => (${braces(properties.map((each) => this.#propertyCode(each)))}))`;
  }

  get declarations(): { name: string; typeAndValue: string }[] {
    return this.#classes.map((type) => {
      const code =
        type.kind === 'bean'
          ? this.#beanCode(type)
          : `${this.#wire('constants')}(() => ${classCode(type.owner, this.out)})`;
      return { name: this.#names.get(keyOf(type))!, typeAndValue: `${this.#wire('Type')} = ${code}` };
    });
  }
}
