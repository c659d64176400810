function show(element: HTMLElement): void {
  const mask = element.querySelector<HTMLElement>(':scope > .z-modal-mask');
  if (mask) show(mask);
  element.popover = 'manual';
  if (element.matches(':popover-open')) element.hidePopover();
  element.showPopover();
}

/** Puts the element in the browser's top layer, above all that is there. What floats inside it stays above it. */
export function raise(element: HTMLElement): void {
  if (!element.isConnected) return;
  const inner = element.querySelectorAll<HTMLElement>(':popover-open:not(.z-modal-mask)');
  [element, ...inner].forEach(show);
}

/** Returns the element to the flow of the page. */
export function lower(element: HTMLElement): void {
  element.removeAttribute('popover');
}
