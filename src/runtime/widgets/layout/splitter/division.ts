import { sizeOf } from '../split-bar.js';

/** The styles that dividing a box has replaced, by element. */
const replaced = new WeakMap<HTMLElement, Record<string, string>>();

function override(element: HTMLElement, name: 'flex' | 'width' | 'height', value: string): void {
  replaced.set(element, { [name]: element.style[name], ...replaced.get(element) });
  element.style[name] = value;
}

export function areasOf(box: HTMLElement): HTMLElement[] {
  return [...box.children].filter((each) => !each.matches('[role=separator]')) as HTMLElement[];
}

/**
 * Makes each area's size its share of the box, so that all follow a resized box.
 * `division` is the size of the box and then those of its areas; one that does not fit the box undoes the others.
 */
export function divide(box: HTMLElement, isRow: boolean, [total, ...sizes]: number[]): void {
  const areas = areasOf(box);
  if (sizes.length !== areas.length) {
    for (const element of [box, ...areas]) {
      Object.assign(element.style, replaced.get(element));
      replaced.delete(element);
    }
    return;
  }
  const before = sizeOf(box, isRow);
  areas.forEach((area, index) => override(area, 'flex', `${sizes[index]} 1 0px`));
  // A box that was as large as its content would now collapse.
  if (Math.abs(sizeOf(box, isRow) - before) > 1) override(box, isRow ? 'width' : 'height', `${total}px`);
}
