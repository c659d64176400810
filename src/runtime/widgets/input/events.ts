import type { Component } from '../../core/component.js';
import { Event } from '../../core/event.js';

/** The user changed an input, or is typing in it. `value` is the text. */
export class InputEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly value: string,
    readonly previousValue: unknown = null,
    /** Whether the text came from choosing an option rather than from typing. */
    readonly changingBySelectBack = false,
    /** The caret's position. */
    readonly start = 0,
  ) {
    super(name, target);
  }
}

/** The user entered a wrong value or, when `message` is null, corrected one. */
export class ErrorEvent extends InputEvent {
  constructor(
    name: string,
    target: Component | null,
    value: string,
    previousValue: unknown,
    readonly message: string | null,
  ) {
    super(name, target, value, previousValue);
  }
}

/** The user selected a part of an input's text. */
export class SelectionEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly start: number,
    readonly end: number,
    readonly selectedText: string,
  ) {
    super(name, target);
  }
}

/** The user ticked or unticked something. */
export class CheckEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly checked: boolean,
  ) {
    super(name, target);
  }
}

/** A slider or a scrollview is moving, or has come to rest. */
export class ScrollEvent extends Event {
  /** Whether a scrollview has reached an end. */
  outOfBound = false;

  constructor(
    name: string,
    target: Component | null,
    readonly pos: number,
  ) {
    super(name, target);
  }

  get posInDouble(): number {
    return this.pos;
  }
}
