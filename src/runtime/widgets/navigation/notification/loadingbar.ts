import { h } from '../../../core/dom.js';
import type { Page } from '../../../core/page.js';
import { addStyles } from '../../../core/styles.js';
import { Library } from '../../../core/library-properties.js';
import { raise } from '../../../floating/layer.js';
import { overlaysOf } from '../../../floating/overlays.js';
import { controlText } from '../../../messages/english/control.js';
import { named } from '../../../messages/messages.js';
import styles from './loadingbar.css.js';
import { whenDrawn } from './notice.js';

const SPEED = 'org.zkoss.zkmax.ui.util.Loadingbar.animationSpeed';

/** The bars that show, by id. */
const bars = new Map<string, HTMLElement>();
let count = 0;

function stackAt(page: Page, position: string): HTMLElement {
  const stack =
    overlaysOf(page).querySelector<HTMLElement>(`:scope > .z-loadingbar-position-${position}`) ??
    overlaysOf(page).appendChild(h('div', `z-loadingbar-position z-loadingbar-position-${position}`));
  raise(stack);
  return stack;
}

function remove(bar: HTMLElement): void {
  const stack = bar.parentElement;
  bar.remove();
  if (!stack?.firstChild) stack?.remove();
}

function showProgress(bar: HTMLElement, progress: number | boolean): void {
  if (typeof progress === 'number') bar.style.setProperty('--z-value', `${progress}`);
  bar.classList.toggle('z-loadingbar-indeterminate', progress === true);
  bar.ariaValueNow = progress === true ? null : bar.style.getPropertyValue('--z-value');
}

function checked(value: number): number {
  if (!(value >= 0 && value <= 100))
    throw new RangeError(`A loadingbar's value is from 0 to 100, not ${value}`);
  return value;
}

/** Starts, moves and ends one loadingbar. Controls with the same id share their bar. */
export class LoadingbarControl {
  constructor(readonly id: string) {}

  /** Shows the bar. Its value is from 0 to 100. */
  start(value?: number, position?: 'top' | 'bottom' | null, indeterminate?: boolean): void;
  start(position: 'top' | 'bottom', indeterminate?: boolean): void;
  start(indeterminate: boolean): void;
  start(...settings: unknown[]): void {
    const value = checked(settings.find((each) => typeof each === 'number') ?? 0);
    whenDrawn((page) => {
      addStyles(styles);
      const bar = bars.get(this.id) ?? h('div', 'z-loadingbar', h('div', 'z-loadingbar-colorbar'));
      bars.set(
        this.id,
        named(bar, () => controlText('progress')),
      );
      bar.role = 'progressbar';
      bar.style.setProperty('--z-speed', `${Library.getIntProperty(SPEED, 600)}ms`);
      showProgress(bar, value);
      showProgress(bar, settings.includes(true));
      remove(bar);
      stackAt(page, settings.includes('bottom') ? 'bottom' : 'top').append(bar);
      page.onUndraw(() => {
        if (bars.get(this.id) === bar) bars.delete(this.id);
        remove(bar);
      });
    });
  }

  /** Gives it a value, or says whether the progress is unknown. */
  update(progress: number | boolean): void {
    if (typeof progress === 'number') checked(progress);
    this.#withBar((bar) => showProgress(bar, progress));
  }

  /** Fills the bar, and takes it away. */
  finish(): void {
    this.#withBar((bar) => {
      bars.delete(this.id);
      showProgress(bar, 100);
      const moves = bar.getAnimations({ subtree: true }).map((animation) => animation.finished);
      void Promise.allSettled(moves).then(() => remove(bar));
    });
  }

  #withBar(task: (bar: HTMLElement) => void): void {
    whenDrawn(() => bars.has(this.id) && task(bars.get(this.id)!));
  }
}

/** A thin bar at an edge of the viewport, which shows how far a task has come. */
export class Loadingbar {
  static createLoadingbar(id = `loadingbar-${++count}`): LoadingbarControl {
    return new LoadingbarControl(id);
  }
}
