// Forms that code makes for itself.
import { get, set } from '../core/bean-properties.js';
import { Draft, draftOf, type FormStatus } from './draft.js';

export const ProxyHelper = {
  /** An object that reads as `origin`, and keeps what is written to it until `submitToOrigin`. */
  createFormProxy: <Bean>(origin: Bean, _type?: unknown): Bean => new Draft(origin).proxy as Bean,
  createProxyIfAny: <Bean>(origin: Bean): Bean =>
    origin === null || typeof origin !== 'object' || draftOf(origin)
      ? origin
      : (new Draft(origin).proxy as Bean),
  getOriginObject: <Bean>(proxy: Bean): Bean => (draftOf(proxy)?.origin ?? proxy) as Bean,
};

/** A form whose fields code reads and writes by name. Give it to `form="@id('fx') @init(vm.form) …"`. */
export class SimpleForm {
  readonly #draft = new Draft(null, this);

  get formStatus(): FormStatus {
    return this.#draft.status;
  }

  get dirty(): boolean {
    return this.formStatus.dirty;
  }

  get fieldNames(): Set<string> {
    return new Set(this.#draft.fields().map(([name]) => name));
  }

  /** A name may be a path, such as `address.town`. */
  getField(name: string): unknown {
    return get(this.#draft.proxy, ...name.split('.'));
  }

  setField(name: string, value: unknown): void {
    const keys = name.split('.');
    set(get(this.#draft.proxy, ...keys.slice(0, -1)), keys.at(-1), value);
  }
}
