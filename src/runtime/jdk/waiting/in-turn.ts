import { resumeInPage } from '../../core/resume.js';
import { present } from '../language/exceptions.js';
import { asFunction } from '../language/invoke.js';
import type { Dynamic } from '../language/types.js';
import { BaseStream } from '../util/base-stream.js';
import { LinkedHashSet } from '../util/sets.js';
import { answered, callbackOf, untilAnswered } from './callbacks.js';

type StreamClass = new (items: Iterable<unknown>) => Dynamic;

/** A stream with a step that waits. It stays lazy, so that a search asks for no more than it needs. */
class WaitingStream {
  constructor(
    private readonly kind: StreamClass,
    /** Gives each element to `take` in turn, until that answers false. */
    private readonly each: (take: (item: unknown) => Promise<boolean> | boolean) => Promise<unknown>,
  ) {}

  static of(stream: BaseStream): WaitingStream {
    return new WaitingStream(stream.constructor as StreamClass, (take) => giveAll(stream.source, take));
  }

  /** The same elements as an ordinary stream. */
  async settled(): Promise<BaseStream> {
    const items: unknown[] = [];
    await resumeInPage(this.each((item) => items.push(item) > 0));
    return new this.kind(items);
  }

  /** A step that treats each element alone does to it what an ordinary stream would, given the callback's answer. */
  #perElement(name: string, given: unknown): WaitingStream {
    const step = (items: unknown[], answer: unknown): BaseStream => new this.kind(items)[name](() => answer);
    return new WaitingStream(step([], null).constructor as StreamClass, (take) =>
      this.each(async (item) => giveAll(step([item], await resumeInPage(call(given, item))).source, take)),
    );
  }

  #limit(count: number): WaitingStream {
    return new WaitingStream(
      this.kind,
      async (take) => count > 0 && this.each(async (item) => (await resumeInPage(take(item))) && --count > 0),
    );
  }

  #next(name: string, [first]: Dynamic[]): WaitingStream | undefined {
    if (/^(filter|peek|map\w*|flatMap\w*|boxed|as\w+Stream)$/.test(name))
      return this.#perElement(name, first);
    if (name === 'limit') return this.#limit(Number(first));
    const seen = new LinkedHashSet();
    if (name === 'distinct')
      return this.#perElement('filter', (item: unknown) => seen.size < seen.add(item).size);
    if (name === 'skip') return this.#perElement('filter', () => first-- <= 0);
    if (name !== 'takeWhile') return undefined;
    return new WaitingStream(this.kind, (take) =>
      this.each(async (item) => (await resumeInPage(call(first, item))) && take(item)),
    );
  }

  /** A step gives another waiting stream, and the end of a stream a promise. */
  apply(name: string, args: Dynamic[]): unknown {
    const next = this.#next(name, args);
    if (next) return proxyOf(next);
    if (name === 'settled') return this.settled();
    if (/^(sorted|dropWhile|parallel|sequential)$/.test(name))
      return proxyOf(
        new WaitingStream(this.kind, async (take) =>
          giveAll((await resumeInPage(this.#end(name, args))).source, take),
        ),
      );
    if (name.startsWith('forEach')) return this.#perElement('peek', args[0]).settled();
    if (name.startsWith('find')) return this.#limit(1).#end(name, []);
    const wanted = name !== 'allMatch';
    if (!name.endsWith('Match')) return this.#end(name, args);
    const deciding = this.#perElement(
      'filter',
      async (item: unknown) => (await resumeInPage(call(args[0], item))) === wanted,
    );
    return deciding.#limit(1).#end(name, [() => wanted]);
  }

  async #end(name: string, args: Dynamic[]): Promise<Dynamic> {
    const items = [...(await resumeInPage(this.settled())).source];
    const given = name === 'sorted' ? args : args.map(answered);
    return untilAnswered(() => {
      const result = new this.kind(items)[name](...given);
      return result instanceof BaseStream ? new this.kind([...result.source]) : result;
    });
  }
}

function call(given: unknown, item: unknown): Dynamic {
  return (
    given &&
    (
      callbackOf(given) ??
      asFunction(given, 'test' in Object(given) ? 'test' : 'accept' in Object(given) ? 'accept' : 'apply')
    )(item)
  );
}

async function giveAll(
  items: Iterable<unknown>,
  take: (item: unknown) => Promise<boolean> | boolean,
): Promise<boolean> {
  for (const item of items) if (!(await resumeInPage(take(item)))) return false;
  return true;
}

function proxyOf(stream: WaitingStream): Dynamic {
  return new Proxy(
    {},
    {
      get:
        (_, name: string) =>
        (...args: unknown[]) =>
          stream.apply(name, args),
    },
  );
}

/**
 * A stream, an object or a function of the library, made to take callbacks that wait. They are
 * called one at a time, and the result is a promise: `await inTurn(optional).orElseGet(async () => …)`.
 */
export function inTurn(subject: Dynamic): Dynamic {
  if (subject instanceof BaseStream) return proxyOf(WaitingStream.of(subject));
  const withAnswers = (method: (args: unknown[]) => unknown, args: unknown[]): Promise<unknown> => {
    const given = args.map(answered);
    return untilAnswered(() => method(given));
  };
  present(subject);
  return new Proxy(() => {}, {
    apply: (_, __, [target, ...args]) => withAnswers((given) => subject(target, ...given), args),
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        withAnswers((given) => subject[name](...given), args),
  });
}
