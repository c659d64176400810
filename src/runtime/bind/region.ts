import { componentsOf, type Part, type Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import type { Binding } from './refresh.js';
import { keepLoaded } from './register.js';

/** A scope knows only the parts that it adds to, so those of a region name it. */
type OwnedParts = Part[] & { owner?: Region };

const latest = new WeakMap<Component, Region>();

/** A stretch of a component's children that a shadow element fills. It keeps its place while it is empty. */
export class Region implements Binding {
  readonly parts: OwnedParts = [];
  /** What changes its content. */
  watcher: Binding | undefined;
  /** What is before it, where it is in no other region. */
  readonly #previous: Component | Region | undefined;
  #isBuilding = true;

  constructor(
    readonly scope: Scope,
    readonly host: Component,
    private readonly outer: Region | undefined = host === scope.target
      ? (scope.parts as OwnedParts).owner
      : undefined,
  ) {
    this.parts.owner = this;
    if (outer) return;
    const before = host === scope.target ? scope.before : null;
    const previous = host.children[(before ? host.children.indexOf(before) : host.children.length) - 1];
    const neighbour = latest.get(host);
    this.#previous = neighbour && neighbour.#end() === previous ? neighbour : previous;
    latest.set(host, this);
  }

  /** A region at the place where `scope` is building, filled by `watcher` now and whenever that sees a change. */
  static open(
    scope: Scope,
    host: Component,
    watcherFor: (region: Region) => Binding,
    isLive: boolean,
  ): Region {
    const region = new Region(scope, host);
    const watcher = watcherFor(region);
    if (host === scope.target) scope.parts.push(region);
    if (isLive) region.watcher = watcher;
    // The regions within one are refreshed through it, so they end when it drops them.
    if (!region.outer) keepLoaded(scope, host, region);
    watcher.refresh();
    region.#isBuilding = false;
    return region;
  }

  refresh(): void {
    this.watcher?.refresh();
    for (const part of this.parts) if (part instanceof Region) part.refresh();
  }

  /** The child that follows the region. */
  next(): Component | null {
    if (this.#isBuilding) return this.host === this.scope.target ? this.scope.before : null;
    const { children } = this.host;
    const end = this.#end();
    const index = end ? children.indexOf(end) : -1;
    return end && index < 0 ? null : (children[index + 1] ?? null);
  }

  /** Builds markup at the end of the region. */
  fill(content: (scope: Scope) => void, before = this.next()): void {
    if (this.#isBuilding) content(this.scope.derive({ target: this.host, before, parts: this.parts }));
    else this.scope.build(this.host, before, content, this.parts);
  }

  /** A region for one item of a list. The caller puts it among the parts. */
  inner(): Region {
    const region = new Region(this.scope, this.host, this);
    region.#isBuilding = false;
    return region;
  }

  clear(): void {
    for (const component of componentsOf(this.parts.splice(0)).reverse()) component.detach();
  }

  /** The last component in the region or, if there is none, before it. */
  #end(): Component | undefined {
    return lastOf(this.parts, this.parts.length, this.host) ?? this.#start();
  }

  #start(): Component | undefined {
    const { outer } = this;
    if (outer) return lastOf(outer.parts, outer.parts.indexOf(this), this.host) ?? outer.#start();
    return this.#previous instanceof Region ? this.#previous.#end() : this.#previous;
  }
}

function lastOf(parts: readonly Part[], end: number, host: Component): Component | undefined {
  for (let index = end - 1; index >= 0; index--) {
    const part = parts[index];
    const last = 'drawElement' in part ? part : lastOf(part.parts, part.parts.length, host);
    if (last?.holder === host) return last;
  }
  return undefined;
}
