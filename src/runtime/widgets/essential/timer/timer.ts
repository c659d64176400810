import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { InvisibleComponent } from '../../base/invisible-component.js';

/** Fires `onTimer` after a delay, once or again and again, while it is on a page. */
export class Timer extends withProperties(InvisibleComponent, {
  /** In milliseconds. */
  delay: prop.integer(),
  repeats: prop.flag(),
  running: prop.flag(true),
}) {
  static override tag = 'timer';
  static override events = ['onTimer'];

  #timeout: ReturnType<typeof setTimeout> | undefined;

  constructor(delay?: number) {
    super();
    if (delay) this.delay = delay;
    this.whileAttached(() => {
      this.#restart();
      return () => clearTimeout(this.#timeout);
    });
  }

  start(): void {
    this.running = true;
  }

  stop(): void {
    this.running = false;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    this.#restart();
  }

  #restart(): void {
    clearTimeout(this.#timeout);
    if (this.running && this.page) this.#timeout = setTimeout(() => this.#tick(), this.delay);
  }

  #tick(): void {
    if (this.repeats) this.#restart();
    else this.running = false;
    fire(new Event('onTimer', this));
  }
}
