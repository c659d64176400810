/**
 * How the session keeps an instance of one of our own classes, whose state is private or whose class the next page may not have.
 * The class gives this from a method `$stored()`, and a `Reviver` of the same kind makes the instance again.
 */
export interface StoredForm {
  /** The group of revivers and the name within it, such as `time.LocalDate`. */
  readonly kind: string;
  /** What the instance is made from. An object among it has its fields only by the time of `fill`. */
  readonly value?: unknown;
  /** What a collection holds, or the properties that EL may read. A page that cannot revive the kind gets this in its place. */
  readonly content?: object;
  /** Why something of it is lost, for a warning. */
  readonly loss?: string | undefined;
}

export interface Reviver {
  create(value: never): object;
  /** Called once all that the content holds is complete, so that it can be hashed and compared. */
  fill?(instance: never, content: never, value: never): void;
}
