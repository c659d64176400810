import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { h, rootOf } from '../../../core/dom.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import styles from './anchornav.css.js';

const LINK = '[data-anchornav-target]';

function findById(root: Component, id: string): Component | undefined {
  if (root.id === id) return root;
  for (const child of root.children) {
    const found = findById(child, id);
    if (found) return found;
  }
  return undefined;
}

/**
 * Links that scroll to parts of a page, and show which part is in view. A link names its part in the client
 * attribute `data-anchornav-target`: `$id`, `@tag` or a CSS selector.
 */
export class Anchornav extends withProperties(HtmlBasedComponent, {
  /** Follows the container whose `data-anchornav-scroll` has this name, in place of the page. */
  name: prop.text(),
  /** Keeps it in view. */
  positionFixed: prop.flag(true),
}) {
  static override tag = 'anchornav';
  static override styles = [styles];

  protected override createElement(): HTMLElement {
    const element = h('nav');
    const follow = (): void => this.#markCurrent(element);
    element.addEventListener('click', ({ target }) => {
      const link = (target as Element).closest<HTMLElement>(LINK);
      if (link) this.#partOf(link)?.scrollIntoView({ behavior: 'smooth', block: 'start' });
    });
    // Scroll events do not leave a shadow root.
    for (const root of [document, this.page?.place.head]) {
      root?.addEventListener('scroll', follow, true);
      this.onUndraw(() => root?.removeEventListener('scroll', follow, true));
    }
    afterDraw(follow);
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return [this.positionFixed && 'z-anchornav-fixed'];
  }

  #partOf(link: HTMLElement): Element | null | undefined {
    const selector = link.dataset.anchornavTarget!;
    if (!selector.startsWith('$')) return rootOf(link).querySelector(selector.replace(/^@/, '.z-'));
    const id = selector.slice(1);
    return (this.getFellowIfAny(id, true) ?? (this.page && findById(this.page, id)))?.element;
  }

  #markCurrent(element: HTMLElement): void {
    const container = this.name
      ? rootOf(element).querySelector(`[data-anchornav-scroll="${CSS.escape(this.name)}"]`)
      : null;
    const { scrollTop, scrollHeight, clientHeight } = container ?? document.documentElement;
    const isAtEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1;
    const line = (container?.getBoundingClientRect().top ?? 0) + (isAtEnd ? clientHeight : 8);
    const links = [...element.querySelectorAll<HTMLElement>(LINK)];
    const current =
      links.findLast((link) => (this.#partOf(link)?.getBoundingClientRect().top ?? Infinity) <= line) ??
      links[0];
    for (const link of links) {
      link.classList.toggle('z-anchornav-active', link === current);
      link.ariaCurrent = link === current ? 'location' : null;
    }
  }
}
