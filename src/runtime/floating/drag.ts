/** What to do as the pointer moves, and when it lets go. Distances count from where it was pressed. */
export interface Drag {
  move(dx: number, dy: number, event: PointerEvent): void;
  end(isCancelled: boolean, event?: PointerEvent): void;
}

const THRESHOLD = 3;

/** Follows a press of the mouse, a pen or a finger. `start` is called once it has become a drag. Escape cancels. */
export function followPointer(press: PointerEvent, start: () => Drag): void {
  if (press.button || !press.isPrimary) return;
  const controller = new AbortController();
  const options = { signal: controller.signal, capture: true };
  const root = document.documentElement;
  let drag: Drag | undefined;

  const move = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    const dx = event.clientX - press.clientX;
    const dy = event.clientY - press.clientY;
    if (!drag && Math.hypot(dx, dy) < THRESHOLD) return;
    if (!drag) {
      // Captured, the pointer is not lost over an iframe, and its release clicks no component.
      root.style.cursor = getComputedStyle(press.target as Element).cursor;
      root.setPointerCapture(press.pointerId);
      getSelection()?.removeAllRanges();
      drag = start();
    }
    drag.move(dx, dy, event);
  };
  const finish = (isCancelled: boolean, event?: PointerEvent): void => {
    controller.abort();
    if (!drag) return;
    root.style.cursor = '';
    drag.end(isCancelled, event);
  };
  const cancelOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    finish(true);
  };
  const prevent = (event: Event): void => event.preventDefault();

  document.addEventListener('pointermove', move, options);
  document.addEventListener('pointerup', (event) => finish(false, event), options);
  document.addEventListener('pointercancel', () => finish(true), options);
  document.addEventListener('keydown', cancelOnEscape, options);
  document.addEventListener('selectstart', prevent, options);
  document.addEventListener('dragstart', prevent, options);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
