import { inRound, itemsOf, roundsOf, type Bounds } from '../build/for-each.js';
import { componentsOf, type Scope } from '../build/scope.js';
import { CompiledTemplate } from '../build/templates.js';
import type { Component } from '../core/component.js';
import { toNumber } from '../core/convert.js';
import type { ForEachStatus } from '../core/template.js';
import { text } from '../el/operators.js';
import { Label } from '../widgets/essential/label/label.js';
import { binderOf } from './binder.js';
import { convert } from './helpers.js';
import type { LoadOptions } from './property.js';
import { keepIn, loadLater } from './register.js';
import { Region } from './region.js';
import { evaluatesOnce, requireTemplate } from './templates.js';
import { Watcher } from './watcher.js';

interface Entry {
  readonly status: ForEachStatus;
  readonly region: Region;
}

type Fill = (scope: Scope, status: ForEachStatus, region: Region) => void;

/** The entries of a list. An item that stays keeps its components, wherever it moves. */
class KeyedList {
  #entries: Entry[] = [];

  constructor(
    private readonly region: Region,
    private readonly fill: Fill,
  ) {}

  show(rounds: readonly ForEachStatus[], isAnew: boolean): void {
    const { region } = this;
    const after = region.next();
    const unused = new Map<unknown, Entry[]>();
    for (const entry of this.#entries.toReversed()) {
      const key = entry.status.current;
      if (unused.has(key)) unused.get(key)!.push(entry);
      else unused.set(key, [entry]);
    }
    const reused = rounds.map((round) => (isAnew ? undefined : unused.get(round.current)?.pop()));
    const placed = new Set(reused);
    for (const entry of this.#entries.toReversed()) if (!placed.has(entry)) entry.region.clear();

    const staying = this.#entries.filter((entry) => placed.has(entry));
    placed.clear();
    let cursor = 0;
    const nextComponent = (): Component | null => {
      for (let index = cursor; index < staying.length; index++) {
        const [first] = placed.has(staying[index]) ? [] : componentsOf(staying[index].region.parts);
        if (first) return first;
      }
      return after;
    };
    region.parts.length = 0;
    this.#entries = rounds.map((round, index) => {
      const old = reused[index];
      const entry = old ?? { status: round, region: region.inner() };
      region.parts.push(entry.region);
      while (placed.has(staying[cursor])) cursor++;
      // An entry that went further down is stepped over, so that it moves and the many after it do not.
      if (old && staying[cursor + 1] === old) cursor++;
      if (!old) region.fill((scope) => this.fill(scope, round, entry.region), entry.region, nextComponent());
      else if (staying[cursor] !== old) {
        const before = nextComponent();
        for (const component of componentsOf(old.region.parts)) region.host.insertBefore(component, before);
      }
      if (old)
        Object.assign(old.status, {
          index: round.index,
          size: round.size,
          begin: round.begin,
          end: round.end,
        });
      placed.add(entry);
      return entry;
    });
  }
}

function keepList(
  scope: Scope,
  host: Component,
  place: string,
  read: () => Bounds & { items?: unknown },
  isLive: boolean,
  isStale: () => boolean,
  fill: Fill,
): void {
  // Flat, so that the watcher compares the items and the bounds in one go.
  const readFlat = (): unknown[] => {
    const { items, begin, end, step } = read();
    const counted = (): number[] =>
      Array.from({ length: end == null ? 0 : toNumber(end) + 1 }, (_, index) => index);
    return [begin, end, step].concat(items === undefined ? counted() : itemsOf(items));
  };
  const watcherFor = (region: Region): Watcher => {
    const list = new KeyedList(region, fill);
    return new Watcher(place, readFlat, (flat, isForced) => {
      const [begin, end, step, ...items] = flat as unknown[];
      list.show(roundsOf(scope, items, { begin, end, step }), isForced && isStale());
    });
  };
  Region.open(scope, host, watcherFor, isLive);
}

/** `<forEach>`. Without `items`, it counts from `begin` to `end`. */
export function repeat(
  scope: Scope,
  host: Component,
  place: string,
  read: () => Bounds & { items?: unknown },
  options: { item: string; status: string; isLive: boolean; evaluatesOnce: boolean },
  body: (scope: Scope, each: unknown, status: ForEachStatus) => void,
): void {
  keepList(
    scope,
    host,
    place,
    read,
    options.isLive,
    () => options.evaluatesOnce,
    (inner, status) => {
      body(inRound(inner, status, options.item, options.status), status.current, status);
    },
  );
}

/** `children="@load(…)"`: the `children` template, or a label, for each item. */
export function children(
  scope: Scope,
  host: Component,
  place: string,
  read: () => unknown,
  options: LoadOptions = {},
): void {
  const current = (): unknown => convert(host, read(), options.converter, 'coerceToUi') ?? null;
  const { before, after } = options;
  let loaded: unknown = null;
  const load = (): void => void (loaded = [...itemsOf(current())]);
  if (before || after) keepIn(binderOf(host).loaders, host, { component: host, before, after, load });
  const items = (): { items: unknown } => ({ items: before || after ? loaded : current() });
  const expand = (inner: Scope, status: ForEachStatus, name: unknown): void => {
    const template = name == null ? host.templates?.get('children') : requireTemplate(host, name);
    if (template instanceof CompiledTemplate) template.expand(inner, host, status);
    else inner.add(host, new Label(text(status.current)));
  };
  const fill: Fill = (inner, status, region) => {
    const choose = options.template;
    let name: unknown = choose?.(status.current, status)[0];
    expand(inner, status, name);
    if (!choose) return;
    region.watcher = new Watcher(
      place,
      () => choose(status.current, status)[0],
      (now) => {
        if (now === name) return;
        name = now;
        region.clear();
        region.fill((later) => expand(later, status, now));
      },
    );
  };
  // The templates are defined after the attributes, and the items follow the children that the page gives.
  const start = (inner: Scope): void =>
    keepList(
      inner,
      host,
      place,
      items,
      !options.once,
      () => !options.template && evaluatesOnce(host, 'children'),
      fill,
    );
  loadLater(scope, host, { refresh: () => void scope.build(host, null, start) });
}
