let count = 0;

/** The element's id, for ARIA to refer to. It gets one if it has none. */
export function idOf(element: Element): string {
  return (element.id ||= `z-part-${++count}`);
}
