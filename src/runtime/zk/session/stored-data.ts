// What `serialize` writes and `deserialize` reads.
import { classesByName, DECIMAL } from '../../core/revivable.js';

/** An object in the table: its kind, its content, and for an instance the name of its class. */
export type Entry = [kind: string, content: unknown, className?: string];

/** The content of an entry of the kind `form`: a `StoredForm`, how it prints, and the fields that a subclass adds. */
export type FormContent = [kind: string, value: unknown, content: unknown, text: string, fields: unknown[][]];

export interface StoredData {
  root: unknown;
  table: Entry[];
}

/** Stands for a decimal on a page that has not loaded `Big`: it prints, and keeps its digits for the next page. */
export class Digits {
  constructor(private readonly digits: string) {}

  toFixed(): string {
    return this.digits;
  }

  toString(): string {
    return this.digits;
  }
}

export const decimalClass = (): typeof Digits =>
  (classesByName.get(DECIMAL) as typeof Digits | undefined) ?? Digits;

/** Instances whose class this page has not loaded keep its name for the next page. */
export const unrevived = new WeakMap<object, string>();

/** The same for what stands in for one of our own classes. */
export const standIns = new WeakMap<
  object,
  { kind: string; value: unknown; text: string; fields: unknown[][] }
>();
