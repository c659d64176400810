import { JavaClass } from '../../java/model/java-class.js';
import { boxed, erased, isPrimitive, type JavaType } from '../../java/model/types.js';

const PACKAGES: readonly (readonly [RegExp, string])[] = [
  [/^(?:List|Set|Map|Collection|Date|Calendar|UUID|Optional)$/, 'java.util'],
  [/^Big(?:Decimal|Integer)$/, 'java.math'],
  [/^(?:Local|Offset|Zoned)(?:Date|Time)|^(?:Instant|Duration|Period|YearMonth)$/, 'java.time'],
];

/** The imports of one Java file, which gives each class its shortest name there. */
export class JavaImports {
  readonly #classes = new Map<string, string>();

  constructor(private readonly packageName: string) {}

  name(qualified: string): string {
    const simple = qualified.replace(/.*\./, '');
    if (!this.#classes.has(simple)) this.#classes.set(simple, qualified);
    return this.#classes.get(simple) === qualified ? simple : qualified;
  }

  /** A type as Java's source writes it. */
  type(given: JavaType, isBoxed = false): string {
    const type = erased(given);
    if (isPrimitive(type)) return (isBoxed ? boxed(type) : type).name;
    if (type.name === '[]') return `${this.type(type.args[0])}[]`;
    const simple = type.info?.name ?? type.name;
    const known = PACKAGES.find(([pattern]) => pattern.test(simple))?.[1] ?? 'java.lang';
    const qualified =
      type.info instanceof JavaClass
        ? type.info.qualified.replaceAll('$', '.')
        : (type.javaName ?? `${known}.${simple}`);
    const args = type.args.map((arg) => this.type(arg, true));
    return this.name(qualified) + (args.length ? `<${args.join(', ')}>` : '');
  }

  /** The package and the imports. */
  get header(): string {
    const isImplied = (qualified: string): boolean =>
      ['java.lang', this.packageName].includes(qualified.replace(/\.?[^.]*$/, ''));
    const imports = [...this.#classes.values()].filter((qualified) => !isImplied(qualified)).sort();
    return [
      this.packageName && `package ${this.packageName};`,
      imports.map((qualified) => `import ${qualified};`).join('\n'),
    ]
      .filter(Boolean)
      .join('\n\n');
  }
}
