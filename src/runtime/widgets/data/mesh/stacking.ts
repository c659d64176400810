import { setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import { setting } from '../settings.js';
import type { MeshView } from './mesh-view.js';
import styles from './stacking.css.js';

/** Bootstrap's breakpoints, as ZK names them. The smallest also holds for all that is narrower. */
const BREAKPOINTS = { sm: 0, md: 768, lg: 992, xl: 1200, xxl: 1400 };

/** How many cards are side by side at a width, or 0 for a table. */
function cardsAt(width: number, tokens: string): number {
  let cards = 1;
  for (const [name, least] of Object.entries(BREAKPOINTS)) {
    const value = new RegExp(`(?:^|\\s)${name}-([1-9]\\d*|none)(?!\\S)`).exec(tokens)?.[1];
    if (value && width >= least) cards = Number(value) || 0;
  }
  return cards;
}

/** ZK's `responsive="stacking"`: where the component is narrow, each row is a card, and each cell has its column's label. */
export class Stacking {
  #isStacked = false;

  constructor(private readonly view: MeshView) {
    addStyles(styles);
    // A change of layout inside the observer's own call would be reported as a loop.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.#chooseMode()));
    observer.observe(view.root);
    view.mesh.onUndraw(() => observer.disconnect());
  }

  /** Call it after the rows were drawn. */
  update(): void {
    this.#chooseMode();
    const { mesh, table } = this.view;
    const headers = mesh.headers.filter(({ visible }) => visible);
    const labels = headers.map(({ element }) => element?.textContent ?? '');
    for (const row of table.rows) {
      let column = 0;
      for (const cell of row.cells) {
        if (cell.hasAttribute('data-hidden')) continue;
        const isOwn = cell.colSpan === 1;
        setAttribute(cell, 'data-label', isOwn && labels[column]);
        cell.toggleAttribute('data-unstacked', isOwn && headers[column]?.responsiveVisible === false);
        column += cell.colSpan;
      }
    }
  }

  #chooseMode(): void {
    const { mesh, root, table } = this.view;
    const width = root.offsetWidth;
    if (!width) return;
    const isWanted = (Reflect.get(mesh, 'responsive') || setting(mesh, 'responsive')) === 'stacking';
    const tokens =
      Reflect.get(mesh, 'responsiveColumns') || setting(mesh, 'responsive.columns') || 'sm-1 md-none';
    const cards = isWanted ? cardsAt(width, tokens) : 0;
    table.classList.toggle('z-mesh-stacked', cards > 0);
    // A long list finds its rows by their height, and so needs them one below the other.
    table.style.setProperty('--z-cards', `${mesh.isVirtual ? 1 : cards}`);
    if (this.#isStacked === cards > 0) return;
    this.#isStacked = cards > 0;
    fire(new Event('onResponsiveModeChange', mesh, cards ? 'stacking' : 'table'));
  }
}
