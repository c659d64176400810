import { flush } from '../../core/batch.js';
import type { Event } from '../../core/event.js';
import { execute, post } from '../../core/execution.js';
import { waitFor } from '../../core/loading.js';
import type { Page } from '../../core/page.js';
import { showBusySign } from './busy-sign.js';

/** Of these events only the latest matters, so they do not pile up. */
const REPEATED = /^on(Timer|Changing|Scrolling|Scroll|MouseOver|MouseOut)$/;

interface Input {
  readonly task: () => unknown;
  readonly event?: Event | undefined;
}

type TextControl = HTMLInputElement | HTMLTextAreaElement;

const gates = new WeakMap<Page, Gate>();

export function gateOf(page: Page | null | undefined): Gate | undefined {
  if (page && !gates.has(page)) gates.set(page, new Gate(page));
  return gates.get(page!);
}

/** A second click on a button that the first has removed or disabled comes too late. */
function isObsolete({ event }: Input): boolean {
  const target = event?.target;
  return !!target && (!target.page || (event.name === 'onClick' && Reflect.get(target, 'disabled') === true));
}

/** What a page does while its Java waits, as behind a request in ZK: posted tasks and the user's input keep their order. */
export class Gate {
  /** What the page's expressions have been told since its data last changed. */
  answers = new WeakMap<object, Map<string, unknown>>();
  #holds = 0;
  #isReleasing = false;
  /** The browser's event that led to the latest wait. What is posted during it belongs to the turn that waits. */
  #cause: unknown;
  /** Set from the first wait until nothing is left to do. It ends that time. */
  #end: (() => void) | undefined;
  readonly #tasks: (() => unknown)[] = [];
  #input: Input[] = [];
  readonly #typed = new Map<TextControl, string>();

  constructor(private readonly page: Page) {}

  get isClosed(): boolean {
    return this.#holds > 0 || (this.#end !== undefined && !this.#isReleasing);
  }

  hold(work: Promise<unknown>): void {
    this.#holds++;
    this.#cause = globalThis.event;
    if (!this.#end) this.#begin();
    // What follows the work, such as the end of a command, takes its place in line before the timer runs.
    const done = (): unknown => --this.#holds === 0 && setTimeout(() => this.#release());
    work.then(done, done);
  }

  /** Takes a task that must wait. Gives false for one that may run now. */
  takes(task: () => unknown, event: Event | undefined): boolean {
    // The code that waits may be waiting for this very answer.
    if (!this.isClosed || event?.target?.element?.closest('.z-messagebox-window')) return false;
    const isByUser =
      typeof UIEvent !== 'undefined' &&
      globalThis.event instanceof UIEvent &&
      globalThis.event !== this.#cause;
    if (event && REPEATED.test(event.name))
      this.#input = this.#input.filter(
        (one) => one.event?.name !== event.name || one.event.target !== event.target,
      );
    if (event || isByUser) this.#input.push({ task, event });
    else this.#tasks.push(task);
    return true;
  }

  forgetAnswers(): void {
    this.answers = new WeakMap();
  }

  #begin(): void {
    const hideSign = showBusySign(this.page);
    const noteTyping = (event: globalThis.Event): void => this.#noteTyping(event);
    globalThis.document?.addEventListener('input', noteTyping, true);
    const idle = new Promise<void>((resolve) => {
      this.#end = () => {
        this.#end = undefined;
        this.#typed.clear();
        globalThis.document?.removeEventListener('input', noteTyping, true);
        hideSign();
        resolve();
      };
    });
    waitFor(this.page, idle);
  }

  /** A binding may load into a box that the user has typed in meanwhile. The typing came later, so it is put back. */
  #noteTyping(event: globalThis.Event): void {
    const [control] = event.composedPath() as TextControl[];
    if (
      !event.isTrusted ||
      !control.matches('textarea, input:not([type=file])') ||
      !this.page.element?.contains(control)
    )
      return;
    this.#typed.set(control, control.value);
    const putBack = (): void => {
      flush();
      const text = this.#typed.get(control)!;
      if (!control.isConnected || control.value === text) return;
      control.value = text;
      control.dispatchEvent(new InputEvent('input', { bubbles: true }));
    };
    this.#input.push({ task: putBack });
  }

  /** Finishes the turn that waited, and then gives each piece of input a turn of its own. */
  #release(): void {
    if (this.#holds > 0 || !this.#end) return;
    const { page } = this;
    if (!page.page) return this.#end();
    this.#isReleasing = true;
    const tasks = this.#tasks.splice(0);
    execute(() => tasks.forEach((task) => post(task, 0, page)), page);
    while (this.#holds === 0 && this.#input.length > 0) {
      const next = this.#input.shift()!;
      this.forgetAnswers();
      if (!isObsolete(next)) execute(next.task, page);
    }
    this.#isReleasing = false;
    if (this.#holds > 0) return;
    this.forgetAnswers();
    this.#end();
  }
}
