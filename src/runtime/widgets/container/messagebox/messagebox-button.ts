import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';

/** A button of a message box: `Messagebox.Button.YES`. */
export class MessageboxButton {
  static readonly OK = new MessageboxButton('OK', 1, 'OK');
  static readonly CANCEL = new MessageboxButton('CANCEL', 2, 'Cancel');
  static readonly YES = new MessageboxButton('YES', 16, 'Yes');
  static readonly NO = new MessageboxButton('NO', 32, 'No');
  static readonly ABORT = new MessageboxButton('ABORT', 256, 'Abort');
  static readonly RETRY = new MessageboxButton('RETRY', 512, 'Retry');
  static readonly IGNORE = new MessageboxButton('IGNORE', 1024, 'Ignore');

  static values(): MessageboxButton[] {
    return [this.OK, this.CANCEL, this.YES, this.NO, this.ABORT, this.RETRY, this.IGNORE];
  }

  private constructor(
    readonly name: string,
    readonly id: number,
    readonly label: string,
  ) {}

  /** The name of the event that it sends, such as `onYes`. */
  get event(): string {
    return `on${this.label}`;
  }

  toString(): string {
    return this.name;
  }
}

/** The user answered a message box. `button` is null when it was closed without an answer. */
export class ClickEvent extends Event<MessageboxButton | null> {
  constructor(
    name: string,
    target: Component | null,
    readonly button: MessageboxButton | null,
  ) {
    super(name, target, button);
  }
}
