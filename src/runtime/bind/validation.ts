import type { Component } from '../core/component.js';
import type { BindContext } from './context.js';

/** A value that is about to be saved, and where to. */
export interface SavedProperty {
  readonly base: unknown;
  readonly property: string;
  readonly value: unknown;
}

interface Message {
  readonly component: Component;
  readonly key: string | null;
  readonly text: string;
  /** The binding whose validator gave it. */
  readonly source: object;
}

/** What `validationMessages` names: `vmsgs[component]` or `vmsgs['key']` is the first message, `vmsgs.texts[…]` all. */
export class ValidationMessages extends Map<unknown, unknown> {
  #messages: Message[] = [];

  override get(key: unknown): unknown {
    if (key !== 'texts') return this.#textsFor(key)[0] ?? null;
    // The list of all messages, which EL can also index by a component or a key.
    const keys = this.#messages.flatMap((message) =>
      message.key && !(message.key in []) ? message.key : [],
    );
    return Object.assign(
      this.getMessages(),
      Object.fromEntries(keys.map((each) => [each, this.#textsFor(each)])),
      {
        get: (inner: Component) => this.#textsFor(inner),
      },
    );
  }

  /** The messages of one component, or all. */
  getMessages(component?: Component): string[] {
    return component ? this.#textsFor(component) : this.#messages.map(({ text }) => text);
  }

  getKeyMessages(key: string): string[] {
    return this.#textsFor(key);
  }

  clearMessages(component: Component): void {
    this.#keep(this.#messages.filter((message) => message.component !== component));
  }

  clearKeyMessages(key: string): void {
    this.#keep(this.#messages.filter((message) => message.key !== key));
  }

  clearAllMessages(): void {
    this.#keep([]);
  }

  /** @internal Replaces what one binding's validator said. */
  replace(source: object, added: readonly Omit<Message, 'source'>[] = []): void {
    if (!added.length && !this.#messages.length) return;
    this.#keep([
      ...this.#messages.filter((message) => message.source !== source),
      ...added.map((message) => ({ ...message, source })),
    ]);
  }

  #textsFor(key: unknown): string[] {
    return this.#messages
      .filter((message) => message.component === key || message.key === key)
      .map(({ text }) => text);
  }

  #keep(messages: Message[]): void {
    this.#messages = messages;
    this.clear();
    for (const { component, key, text } of messages) this.set(key ?? component, text);
  }
}

/** What a validator is asked about. */
export class ValidationContext {
  valid = true;
  /** @internal */
  readonly messages: Omit<Message, 'source'>[] = [];

  constructor(
    readonly property: SavedProperty,
    private readonly all: readonly SavedProperty[],
    readonly bindContext: BindContext,
    private readonly onMessage?: () => void,
  ) {}

  get command(): string | null {
    return this.bindContext.command;
  }

  /** The values that are saved with the same command: those of one name, or by name those that go to one object. */
  getProperties(name: string): SavedProperty[];
  getProperties(base: unknown): Map<string, SavedProperty>;
  getProperties(): Map<string, SavedProperty[]>;
  getProperties(which?: unknown): unknown {
    if (typeof which === 'string') return this.all.filter(({ property }) => property === which);
    if (which === undefined)
      return new Map(this.all.map(({ property }) => [property, this.getProperties(property)]));
    return new Map(this.all.filter(({ base }) => base === which).map((each) => [each.property, each]));
  }

  getValidatorArg(name: string): unknown {
    return this.bindContext.getValidatorArg(name);
  }

  /** Fails the validation, perhaps with a message, perhaps under a key. */
  setInvalid(text?: string, key: string | null = null): void {
    this.valid = false;
    if (text !== undefined) this.messages.push({ component: this.bindContext.component, key, text });
    this.onMessage?.();
  }
}

/** An object with `validate`, or a function, which may return the message of a failure. */
export type Validator =
  | { validate(context: ValidationContext): void }
  | ((context: ValidationContext) => string | void);

export abstract class AbstractValidator {
  abstract validate(context: ValidationContext): void;

  protected addInvalidMessage(
    context: ValidationContext,
    ...args: [text: string] | [key: string, text: string]
  ): void {
    context.setInvalid(args.at(-1), args.length > 1 ? args[0] : null);
  }

  protected addInvalidMessages(context: ValidationContext, texts: string[]): void;
  protected addInvalidMessages(context: ValidationContext, key: string, texts: string[]): void;
  protected addInvalidMessages(context: ValidationContext, first: string | string[], texts?: string[]): void {
    for (const text of texts ?? first) context.setInvalid(text, texts ? (first as string) : null);
  }
}
