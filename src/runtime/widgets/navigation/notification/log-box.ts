import { h } from '../../../core/dom.js';
import type { Page } from '../../../core/page.js';
import { addStyles } from '../../../core/styles.js';
import { overlaysOf } from '../../../floating/overlays.js';
import { controlText } from '../../../messages/english/control.js';
import { inLanguage } from '../../../messages/messages.js';
import styles from './log-box.css.js';
import { whenDrawn } from './notice.js';

/** As in ZK, a line reaches the box a moment after it was logged. */
const DELAY = 300;

function openBox(page: Page): HTMLTextAreaElement {
  addStyles(styles);
  const lines = Object.assign(h('textarea'), { id: 'zk_log', rows: 8, readOnly: true, ariaLabel: 'Log' });
  const close = Object.assign(h('button', 'z-button', 'X'), { type: 'button' });
  const box = h('div', 'z-log', close, lines);
  inLanguage(() => (close.title = controlText('close')));
  close.onclick = () => box.remove();
  overlaysOf(page).append(box);
  return lines;
}

function findLines(page: Page): HTMLTextAreaElement | null {
  return overlaysOf(page).querySelector(':scope > .z-log > textarea');
}

function show(page: Page, line: string): void {
  const lines = findLines(page) ?? openBox(page);
  lines.value += `${line}\n`;
  lines.scrollTop = lines.scrollHeight;
}

type Timers = Set<ReturnType<typeof setTimeout>>;

const waiting = new WeakMap<Page, Timers>();

/** The timers of a page's lines. They and the box end with the page. */
function timersOf(page: Page): Timers {
  const known = waiting.get(page);
  if (known) return known;
  const timers: Timers = new Set();
  waiting.set(page, timers);
  page.onUndraw(() => {
    waiting.delete(page);
    timers.forEach(clearTimeout);
    findLines(page)?.parentElement!.remove();
  });
  return timers;
}

/** Writes a line to the console, and to a box in the corner of the page. */
export function log(...messages: unknown[]): void {
  console.log(...messages);
  const line = messages.map(String).join(', ');
  whenDrawn((page) => {
    const timers = timersOf(page);
    const timer = setTimeout(() => {
      timers.delete(timer);
      show(page, line);
    }, DELAY);
    timers.add(timer);
  });
}
