import type { Component } from '../../../core/component.js';
import { h, place } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import toolStyles from '../../base/tool-button.css.js';
import barStyles from '../split-bar.css.js';
import styles from './borderlayout.css.js';
import type { East, North, South, West } from './edge-region.js';
import type { Center, LayoutRegion } from './layout-region.js';
import drawerStyles from './region-drawer.css.js';

/** Up to five regions: one at each edge, and the centre, which takes the rest. It fills its parent. */
export class Borderlayout extends withProperties(HtmlBasedComponent, {
  /** Regions slide out without an animation. */
  animationDisabled: prop.flag(),
}) {
  static override tag = 'borderlayout';
  static override childTags = ['north', 'south', 'west', 'east', 'center'];
  static override styles = [toolStyles, barStyles, styles, drawerStyles];
  static readonly NORTH = 'north';
  static readonly SOUTH = 'south';
  static readonly WEST = 'west';
  static readonly EAST = 'east';
  static readonly CENTER = 'center';

  #middle!: HTMLElement;

  get north(): North | null {
    return this.#region('north');
  }

  get south(): South | null {
    return this.#region('south');
  }

  get west(): West | null {
    return this.#region('west');
  }

  get east(): East | null {
    return this.#region('east');
  }

  get center(): Center | null {
    return this.#region('center');
  }

  /** The browser keeps the layout up to date, so this only draws it again. */
  resize(): void {
    this.redrawChildren();
  }

  protected override beforeChildAdded(child: Component): void {
    if ((this.#region(child.tag) ?? child) !== child)
      throw uiError(`A borderlayout has only one <${child.tag}>`);
  }

  protected override createElement(): HTMLElement {
    this.#middle = h('div', 'z-borderlayout-middle z-flex-row');
    return h('div');
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-flex-column', !this.animationDisabled && 'z-borderlayout-animated'];
  }

  protected override placeChildren(element: HTMLElement): void {
    // The elements keep the page's order, as in ZK, and CSS puts them in their places.
    this.drawChildren();
    const isAcross = ({ tag }: Component): boolean => tag === 'north' || tag === 'south';
    const outer = this.children.map((child) => (isAcross(child) ? child.drawElement() : this.#middle));
    place(
      this.#middle,
      this.children.filter((child) => !isAcross(child)).map((child) => child.drawElement()),
    );
    place(element, [...new Set([...outer, this.#middle])]);
  }

  #region<Region extends LayoutRegion>(tag: string): Region | null {
    return (this.children.find((child) => child.tag === tag) as Region | undefined) ?? null;
  }
}
