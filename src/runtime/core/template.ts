import type { Component } from './component.js';

/** Where a loop is. Whoever renders a model keeps `index` true when items move. */
export class ForEachStatus<Item = unknown> {
  begin: number | null = null;
  end: number | null = null;
  step = 1;
  /** The status of the loop around this one. */
  previous: ForEachStatus | null = null;

  constructor(
    readonly current: Item,
    public index: number,
    public size: number,
  ) {}

  get each(): Item {
    return this.current;
  }

  get count(): number {
    return Math.floor((this.index - (this.begin ?? 0)) / this.step) + 1;
  }

  get first(): boolean {
    return this.count === 1;
  }

  get last(): boolean {
    return this.index + this.step > Math.min(this.end ?? Infinity, this.size - 1);
  }
}

/** A compiled `<template>`. */
export interface Template {
  /** The template's own attributes, such as `var`. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /**
   * Builds the content into `parent`, and gives the outermost components. `again` renders the item anew:
   * a binding calls it when `@template(…)` comes to name another template.
   */
  create(
    parent: Component,
    before: Component | null,
    status?: ForEachStatus,
    again?: () => void,
  ): Component[];
}

/** The template of that name on the first of `owners` that has one. */
export function findTemplate(
  name: string,
  ...owners: (Component | null | undefined)[]
): Template | undefined {
  for (const owner of owners) {
    const template = owner?.templates?.get(name);
    if (template) return template;
  }
  return undefined;
}
