import { inRound, itemsOf, roundsOf, type Bounds } from '../page/for-each.js';
import type { Scope } from '../page/scope.js';
import { CompiledTemplate } from '../page/templates.js';
import type { Component } from '../core/component.js';
import { toNumber } from '../core/convert.js';
import type { ForEachStatus } from '../core/template.js';
import { text } from '../page/expressions/operators.js';
import { Label } from '../widgets/essential/label/label.js';
import { binderOf } from './binder.js';
import { convert } from './converter-and-validator-calls.js';
import { KeyedList, type Fill } from './keyed-list.js';
import type { LoadOptions } from './property.js';
import { keepIn, loadLater } from './register.js';
import { Region } from './region.js';
import { evaluatesOnce, requireTemplate } from './templates.js';
import { Watcher } from './watcher.js';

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
      const [begin, end, step] = flat as unknown[];
      list.show(roundsOf(scope, (flat as unknown[]).slice(3), { begin, end, step }), isForced && isStale());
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
