import { afterDraw } from '../../../core/batch.js';
import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { lendFocus } from '../../../floating/focus.js';
import { controlText } from '../../../messages/english/control.js';
import { inLanguage } from '../../../messages/messages.js';
import { glyph } from '../../base/tool-button.js';

/** What a user chooses in a region that navigates. One that only opens a branch has `aria-expanded`. */
const CHOICES =
  ':is(a, .z-listitem, .z-treerow, .z-toolbarbutton):not([aria-expanded], [aria-disabled=true])';

/** A west or east region on a phone: a button, and content that comes out over the centre. The region's own state stays as it is. */
export class RegionDrawer {
  readonly button: HTMLButtonElement;
  readonly #label = h('span', 'z-region-title');
  #stops: (() => void)[] = [];

  constructor(
    private readonly region: Component,
    private readonly content: HTMLElement,
  ) {
    const isWest = region.tag === 'west';
    this.button = h('button', 'z-region-opener', glyph(isWest ? 'menu' : 'left'), this.#label);
    this.button.type = 'button';
    this.button.onclick = () => this.toggle(!this.isOut);
    // The backdrop is part of the region's own element.
    content.parentElement!.addEventListener('click', ({ target, currentTarget }) => {
      const choice = isWest && (target as Element).closest(CHOICES);
      if (target === currentTarget || (choice && content.contains(choice))) this.toggle(false);
    });
    region.onUndraw(() => this.toggle(false));
  }

  get isOut(): boolean {
    return this.#stops.length > 0;
  }

  toggle(isOut: boolean): void {
    if (isOut === this.isOut) return;
    this.region.redraw();
    for (const stop of this.#stops.splice(0)) stop();
    if (!isOut) return;
    const { region, content } = this;
    // A dialog that the drawer opened is no reason to close it.
    const inside = (): (Element | null)[] => [
      region.element,
      ...(region.page?.element?.querySelectorAll(':popover-open') ?? []),
    ];
    this.#stops = [onDismiss(inside, () => this.toggle(false)), lendFocus(content)];
    content.tabIndex = -1;
    afterDraw(() => content.focus({ preventScroll: true }));
  }

  draw(title: string): void {
    this.button.ariaExpanded = String(this.isOut);
    inLanguage(
      () => (this.#label.textContent = title || controlText(this.region.tag === 'west' ? 'menu' : 'more')),
    );
  }
}
