import type { Component } from '../../../core/component.js';
import { createOption } from '../dropdown/option-list.js';
import { showSanitized } from '../../essential/html/markup.js';

/** An element of a model, and how it reads. */
export interface Choice {
  readonly data: unknown;
  readonly text: string;
  /** HTML to show in place of the text. */
  readonly markup?: string;
}

export function plainChoice(data: unknown): Choice {
  return { data, text: String(data ?? '') };
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'", nbsp: ' ' };

/** A renderer gives HTML. */
export function markupChoice(data: unknown, markup: string): Choice {
  const text = markup
    .replace(/<\/?[a-z][^>]*>/gi, '')
    .replace(/&(#?\w+);/g, (entity, name) => ENTITIES[name] ?? entity);
  return { data, text: text.trim(), markup };
}

/** A template gives labels or an `<html>`, which are never drawn. They are read late, once bindings have filled them. */
export function templateChoice(data: unknown, components: Component[]): Choice {
  const read = (): Choice => {
    const html = components.find((component) => component.tag === 'html');
    if (html) return markupChoice(data, String(Reflect.get(html, 'content')));
    const text = components.map((label) => Reflect.get(label, 'value') ?? '').join('');
    return { data, text: text.trim() };
  };
  return {
    data,
    get text() {
      return read().text;
    },
    get markup() {
      return read().markup;
    },
  };
}

export function showChoice(element: HTMLElement, { text, markup }: Choice): HTMLElement {
  if (markup) showSanitized(element, markup);
  else element.textContent = text;
  return element;
}

export function choiceOption(className: string, choice: Choice, selected: boolean): HTMLElement {
  return showChoice(createOption(className, selected), choice);
}
