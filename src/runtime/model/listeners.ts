export type DataListener<Change> = ((event: Change) => void) | { onChange(event: Change): void };

/** Tells each listener of a change. A listener may remove itself meanwhile. */
export function tell<Change>(listeners: Iterable<DataListener<Change>>, event: Change): void {
  for (const listener of Array.from(listeners)) {
    if (typeof listener === 'function') listener(event);
    else listener.onChange(event);
  }
}
