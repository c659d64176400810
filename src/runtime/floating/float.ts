import {
  autoUpdate,
  computePosition,
  flip,
  limitShift,
  offset,
  shift,
  type Placement,
  type VirtualElement,
} from '../vendor/floating-ui.js';

const SIDES: Record<string, string> = { before: 'top', after: 'bottom', start: 'left', end: 'right' };
const ALIGNMENTS: Record<string, string> = { start: '-start', before: '-start', end: '-end', after: '-end' };

/** Floating UI's name for one of ZK's positions beside an element, such as `after_start` or `end_before`. */
function toPlacement(position: string, isRightToLeft = false): Placement {
  const [side, alignment] = position.split('_');
  const sides = isRightToLeft ? { ...SIDES, start: 'right', end: 'left' } : SIDES;
  return ((sides[side] ?? 'bottom') + (ALIGNMENTS[alignment] ?? '')) as Placement;
}

/** An anchor at a point of the viewport. */
export function pointAnchor(x: number, y: number): VirtualElement {
  return { getBoundingClientRect: () => new DOMRect(x, y, 0, 0) };
}

/**
 * Shows `element`, which must be in the document, beside `anchor` until the returned function is called.
 * It is in the top layer, so nothing clips or covers it. Its side is in `data-placement`.
 */
export function float(
  element: HTMLElement,
  anchor: Element | VirtualElement,
  position = 'after_start',
  gap = 4,
): () => void {
  element.popover = 'manual';
  Object.assign(element.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0' });
  element.showPopover();
  const stop = autoUpdate(anchor, element, async () => {
    const { x, y, placement } = await computePosition(anchor, element, {
      strategy: 'fixed',
      placement: toPlacement(position, element.matches(':dir(rtl)')),
      middleware: [
        offset(gap),
        flip({ fallbackAxisSideDirection: 'end' }),
        // Where no side has room, as on a zoomed page, it covers its anchor rather than leave the screen.
        shift({ padding: 4, crossAxis: true, limiter: limitShift({ mainAxis: false }) }),
      ],
    });
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
    element.dataset.placement = placement;
  });
  return () => {
    stop();
    if (element.matches(':popover-open')) element.hidePopover();
  };
}
