import { targetOf } from '../core/dom.js';

type Inside = () => readonly (Element | null | undefined)[];

/** What is waiting to be dismissed, oldest first. */
const waiting: Inside[] = [];

/**
 * Calls `dismiss` on Escape, or on a press outside all of `inside`, until the returned function is called.
 * Escape goes to the newest alone, and a press in something newer leaves the older ones open.
 */
export function onDismiss(inside: Inside, dismiss: () => void): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  const entry: Inside = () => inside();
  const press = (event: PointerEvent): void => {
    const elements = waiting.slice(waiting.indexOf(entry)).flatMap((each) => each());
    if (!elements.some((element) => element?.contains(targetOf(event)))) dismiss();
  };
  const key = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented || waiting.at(-1) !== entry) return;
    event.preventDefault();
    dismiss();
  };
  waiting.push(entry);
  document.addEventListener('pointerdown', press, { signal, capture: true });
  document.addEventListener('keydown', key, { signal });
  return () => {
    if (!signal.aborted) waiting.splice(waiting.indexOf(entry), 1);
    controller.abort();
  };
}
