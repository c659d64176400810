type Class = abstract new (...args: never[]) => object;

/** A decorated member of a class, with the decorator's arguments. */
export interface Member<Options extends unknown[]> {
  readonly name: string;
  readonly options: Options;
  get(owner: object): unknown;
  set(owner: object, value: unknown): void;
}

interface Context {
  readonly kind: string;
  readonly name: string | symbol | undefined;
  readonly access?: { get?(owner: never): unknown; set?(owner: never, value: never): void };
  addInitializer(initializer: (this: never) => void): void;
}

/** Usable as `@Name`, as `@Name(options)` and, without decorators, as `Name(Class, 'member', options)`. */
export interface Annotation<Options extends unknown[]> {
  (value: unknown, context: Context): void;
  (type: Class, member: string, ...options: Options): void;
  (...options: Options): (value: unknown, context: Context) => void;
}

const registries = new WeakMap<object, WeakMap<object, Member<unknown[]>[]>>();

function isContext(value: unknown): value is Context {
  return typeof (value as Context | null)?.addInitializer === 'function';
}

/** Makes one of ZK's annotations, as a standard decorator. `onUse` brings in what acts on it, so that only its users carry that. */
export function annotation<Options extends unknown[]>(onUse?: () => void): Annotation<Options> {
  const byPrototype = new WeakMap<object, Member<unknown[]>[]>();
  const record = (prototype: object, name: string, options: unknown[], access?: Context['access']): void => {
    const get = (owner: object): unknown =>
      access?.get ? access.get(owner as never) : Reflect.get(owner, name);
    const set = (owner: object, value: unknown): unknown =>
      access?.set ? access.set(owner as never, value as never) : Reflect.set(owner, name, value);
    byPrototype.set(prototype, [
      ...(byPrototype.get(prototype) ?? []),
      { name: name.replace(/^#/, ''), options, get, set },
    ]);
  };
  const decorator = (options: unknown[]) => (value: unknown, context: Context) => {
    if (context.kind === 'class') return record((value as Class).prototype, '', options);
    // A decorator of a member is not told its class, so it learns of each class from the first instance.
    const seen = new WeakSet<object>();
    context.addInitializer(function (this: object) {
      const prototype = Object.getPrototypeOf(this) as object;
      if (!seen.has(prototype)) record(prototype, String(context.name), options, context.access);
      seen.add(prototype);
    });
  };
  const annotate = (...args: unknown[]): unknown => {
    onUse?.();
    if (isContext(args[1])) return decorator([])(args[0], args[1]);
    if (typeof args[0] === 'function' && typeof args[1] === 'string')
      return record(args[0].prototype, args[1], args.slice(2));
    return decorator(args);
  };
  registries.set(annotate, byPrototype);
  return annotate as Annotation<Options>;
}

/** The members of `owner` that carry an annotation, those of base classes first. An override counts once. */
export function membersWith<Options extends unknown[]>(
  kind: Annotation<Options>,
  owner: object,
): Member<Options>[] {
  const members = new Map<string, Member<unknown[]>>();
  const collect = (prototype: object | null): void => {
    if (!prototype) return;
    collect(Object.getPrototypeOf(prototype));
    for (const member of registries.get(kind)!.get(prototype) ?? [])
      members.set(`${member.name} ${String(member.options)}`, member);
  };
  collect(Object.getPrototypeOf(owner));
  return [...members.values()] as Member<Options>[];
}

/** Calls a decorated method. */
export function callMember(
  member: Pick<Member<unknown[]>, 'get'>,
  owner: object,
  ...args: unknown[]
): unknown {
  return Reflect.apply(member.get(owner) as () => unknown, owner, args);
}
