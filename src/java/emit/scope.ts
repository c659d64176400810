import type { JavaClass } from '../model/java-class.js';
import type { TypeScope } from '../model/type-scope.js';
import { isPrimitive, type JavaType } from '../model/types.js';
import type { Caller } from '../waiting/call-graph.js';
import type { Output } from './output.js';
import { Level, type Value } from './value.js';

const RESERVED = new Set(
  `arguments await debugger delete eval export function in let typeof undefined var with yield
   java script vars locals NaN Infinity Math Number Object Symbol`.split(/\s+/),
);

/** The method, lambda or switch expression that a `return` or `yield` leaves. */
export interface Exit {
  readonly type: JavaType;
  /** The statement that leaves with a value, or with none. */
  leave(result: Value | undefined): string;
}

/** The inside of a class, as code in it and in the classes within it reaches its instance. */
export interface ClassFrame {
  readonly owner: JavaClass;
  /** For a local or anonymous class: the constant that holds the `this` around it, once something needs it. */
  outerThis?: string;
}

interface Settings {
  readonly types?: TypeScope;
  readonly caller?: Caller;
  readonly frame?: ClassFrame;
  readonly returns?: Exit;
  readonly yields?: Exit;
  /** Names that a script's method assigns without declaring them. */
  readonly undeclared?: ReadonlySet<string>;
}

const OF_A_CLASS: Caller = { key: 'static', obstacle: 'a static initialiser' };

/** The variables and classes that code sees at one place. */
export class Scope {
  readonly variables = new Map<string, Value>();
  readonly types: TypeScope;
  /** The method, lambda or script whose code this is. */
  readonly caller: Caller;
  /** Set only on the scope that is a class's body. */
  readonly frame: ClassFrame | undefined;
  readonly returns: Exit | undefined;
  readonly yields: Exit | undefined;
  readonly undeclared: ReadonlySet<string> | undefined;

  constructor(
    readonly out: Output,
    readonly parent?: Scope,
    settings: Settings = {},
  ) {
    this.types = settings.types ?? parent?.types.within() ?? out.unit.types;
    this.frame = settings.frame;
    this.caller = settings.caller ?? (settings.frame || !parent ? OF_A_CLASS : parent.caller);
    this.returns = settings.returns ?? parent?.returns;
    this.yields = settings.yields ?? parent?.yields;
    this.undeclared = settings.undeclared ?? parent?.undeclared;
  }

  inner(settings?: Settings): Scope {
    return new Scope(this.out, this, settings);
  }

  /** The class whose code this is. */
  get owner(): JavaClass | undefined {
    return this.frame?.owner ?? this.parent?.owner;
  }

  /** Declares a local variable, and gives its name in generated code. */
  declare(name: string, type: JavaType): string {
    const code = this.variables.has(name) ? this.out.freshName(name) : RESERVED.has(name) ? `${name}$` : name;
    const loose = !this.out.lasting && !isPrimitive(type) && type.name !== 'String';
    this.variables.set(name, { code, type, level: Level.primary, loose });
    return code;
  }

  /** This scope and those around it, innermost first. */
  *outwards(): Generator<Scope> {
    yield this;
    if (this.parent) yield* this.parent.outwards();
  }

  /** The instance of an enclosing class. */
  instanceOf(wanted: JavaClass): Value {
    const frames = [...this.outwards()].flatMap((scope) => scope.frame ?? []);
    const crossed = frames.slice(
      0,
      Math.max(
        0,
        frames.findIndex(({ owner }) => owner === wanted),
      ),
    );
    // A class expression sees the variables around it, so the way starts at the outermost of those.
    const start = crossed.findLastIndex(({ owner }) => !owner.outer);
    let code = start < 0 ? 'this' : (crossed[start].outerThis ??= this.out.freshName('outer'));
    for (const { owner } of crossed.slice(start + 1)) code += `.${outerField(owner)}`;
    return { code, type: wanted.type, level: Level.primary };
  }
}

/** The field in which an instance of an inner class keeps the outer one. */
export function outerField(inner: JavaClass): string {
  return `$${inner.outer!.name || 'outer'}`;
}
