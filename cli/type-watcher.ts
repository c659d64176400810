import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Diagnostic } from '../src/diagnostics/reporter.js';
import { isFile } from '../src/project/project.js';
import type { ProjectFlags } from './options.js';

/** A reload comes first, and one edit may compile several pages. */
const PAUSE = 400;

/** Checks the types of the pages that have been opened, in a thread of its own, so that no reload waits for it. */
export class TypeWatcher {
  readonly #pages = new Set<string>();
  #worker: Worker | undefined;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<unknown> = Promise.resolve();
  #edition = 0;

  constructor(
    private readonly project: { path: string; flags: ProjectFlags },
    private readonly show: (errors: Diagnostic[]) => void,
  ) {}

  /** A page with mistakes of other kinds is left out until those are mended. */
  notePage(file: string, isSound: boolean): void {
    if (isSound) this.#pages.add(file);
    else this.#pages.delete(file);
    this.checkSoon();
  }

  checkSoon(): void {
    const edition = ++this.#edition;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (this.#running = this.#running.then(() => this.#check(edition))), PAUSE);
  }

  async #check(edition: number): Promise<void> {
    const pages = [...this.#pages].filter(isFile);
    if (edition !== this.#edition || !pages.length) return;
    this.#worker ??= new Worker(new URL('type-checker.js', import.meta.url), { workerData: this.project });
    try {
      // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a thread has no origin
      this.#worker.postMessage(pages);
      const [errors] = (await once(this.#worker, 'message')) as [Diagnostic[]];
      if (edition === this.#edition) this.show(errors);
    } catch (error) {
      this.#worker = undefined;
      console.error(`Types could not be checked: ${(error as Error).message}`);
    }
  }
}
