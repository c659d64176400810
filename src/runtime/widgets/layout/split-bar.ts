import { h } from '../../core/dom.js';
import { followPointer } from '../../floating/drag.js';
import { controlText } from '../../messages/english/control.js';
import { named } from '../../messages/messages.js';
import { glyph, type GlyphName } from '../base/tool-button.js';

const KEY_STEP = 16;

/** What a bar between two areas does. */
export interface Split {
  /** Whether the areas are side by side. */
  isRow(): boolean;
  /** Notes the sizes, and gives what moves the bar by a distance from there. Nothing, if it cannot move. */
  begin(): ((distance: number) => void) | undefined;
  end?(): void;
  toggle(): void;
}

export function sizeOf(element: Element, isRow: boolean): number {
  return element.getBoundingClientRect()[isRow ? 'width' : 'height'];
}

/** Makes `bar` move by pointer and arrow keys, and collapse by its grip or Enter. Its CSS is `split-bar.css`. */
export function createSplitBar(className: string, split: Split): HTMLElement {
  const grip = h('span', 'z-split-grip');
  const bar = Object.assign(h('div', className, grip), {
    role: 'separator',
    tabIndex: 0,
    ariaValueNow: '50',
  });
  named(bar, () => controlText('resize'));
  const towardsEnd = (x: number, y: number): number =>
    split.isRow() ? x * (bar.matches(':dir(rtl)') ? -1 : 1) : y;
  const announce = (): void => {
    const [own, whole] = [bar, bar.closest('.z-borderlayout') ?? bar.parentElement!].map((each) =>
      each.getBoundingClientRect(),
    );
    const share = split.isRow() ? (own.x - whole.x) / whole.width : (own.y - whole.y) / whole.height;
    bar.ariaValueNow = `${Math.round(share * 100) || 0}`;
  };
  grip.onclick = () => split.toggle();
  bar.onfocus = bar.onkeyup = announce;
  bar.onpointerdown = (press) => {
    const move = split.begin();
    if (!move) return;
    followPointer(press, () => ({
      move: (dx, dy) => move(towardsEnd(dx, dy)),
      end: (isCancelled) => (isCancelled ? move(0) : split.end?.()),
    }));
  };
  bar.onkeydown = (event) => {
    const step = (less: string, more: string): number =>
      KEY_STEP * (+(event.key === more) - +(event.key === less));
    const distance = towardsEnd(step('ArrowLeft', 'ArrowRight'), step('ArrowUp', 'ArrowDown'));
    const move = distance ? split.begin() : undefined;
    if (move || event.key === 'Enter') event.preventDefault();
    if (event.key === 'Enter') split.toggle();
    move?.(distance);
    if (move) split.end?.();
  };
  return bar;
}

/** Draws a bar's direction, and its grip if it has one. */
export function drawSplitBar(
  bar: HTMLElement,
  isRow: boolean,
  canMove: boolean,
  grip: 'start' | 'end' | false,
): void {
  const [toStart, toEnd]: GlyphName[] = isRow ? ['left', 'right'] : ['up', 'down'];
  const button = bar.firstElementChild as HTMLElement;
  bar.ariaOrientation = isRow ? 'vertical' : 'horizontal';
  bar.classList.add('z-split-bar');
  bar.classList.toggle('z-split-movable', canMove);
  button.hidden = !grip;
  button.replaceChildren(glyph(grip === 'start' ? toStart : toEnd));
}

/** The way that the grip of a bar points, which collapses the area before or after it. */
export function gripDirection(
  collapse: 'none' | 'before' | 'after',
  isOpen: boolean,
): 'start' | 'end' | false {
  return collapse !== 'none' && ((collapse === 'before') === isOpen ? 'start' : 'end');
}
