import { float, pointAnchor } from './float.js';

export type Point = readonly [x: number, y: number];

const OLDER_NAMES: Record<string, string> = {
  overlap: 'top_left',
  overlap_end: 'top_right',
  overlap_before: 'bottom_left',
  overlap_after: 'bottom_right',
};
const SHARES: Record<string, number> = { top: 0, left: 0, middle: 0.5, center: 0.5, bottom: 1, right: 1 };
/** About the height of a mouse cursor. */
const CURSOR = 20;

/**
 * Like `float`, with all of ZK's positions: beside the reference, over it (`top_left` to `bottom_right`),
 * or at a point of the viewport. Without a reference, the viewport stands in.
 */
export function floatAt(
  element: HTMLElement,
  reference: Element | null,
  position: string,
  point?: Point,
  gap?: number,
): () => void {
  if (point && (!reference || position.endsWith('_pointer'))) {
    return float(
      element,
      pointAnchor(point[0], point[1] + (position === 'after_pointer' ? CURSOR : 0)),
      'after_start',
      1,
    );
  }
  const [vertical, horizontal] = (OLDER_NAMES[position] ?? position).split('_').map((word) => SHARES[word]);
  if (reference && vertical === undefined)
    return float(element, reference, position.replace(/^\w+_pointer$/, 'after_start'), gap);
  const getBoundingClientRect = (): DOMRect => {
    const box = reference?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth, innerHeight);
    const x = box.x + (box.width - element.offsetWidth) * (horizontal ?? 0.5);
    return new DOMRect(x, box.y + (box.height - element.offsetHeight) * (vertical ?? 0.5), 0, 0);
  };
  return float(element, { getBoundingClientRect, contextElement: reference ?? undefined }, 'after_start', 0);
}
