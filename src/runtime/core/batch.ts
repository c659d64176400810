import type { Component } from './component.js';
import { attempt, execution } from './execution.js';

const stale = new Set<Component>();
const followers: (() => void)[] = [];
let scheduled = false;

function scheduleFlush(): void {
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(flush);
}

/** Brings the component's element up to date in the next batch. */
export function schedule(component: Component): void {
  stale.add(component);
  scheduleFlush();
}

/** Runs `task` at the end of the next batch, when new elements are in the document. */
export function afterDraw(task: () => void): void {
  const { page } = execution;
  followers.push(() => attempt(task, page));
  scheduleFlush();
}

/** Draws all waiting changes now. */
export function flush(): void {
  while (stale.size || followers.length) {
    for (const component of stale) {
      stale.delete(component);
      attempt(() => component.drawChanges(), component.page);
    }
    for (const follow of followers.splice(0)) follow();
  }
  scheduled = false;
}
