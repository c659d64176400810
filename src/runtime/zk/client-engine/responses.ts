import type { Component } from '../../core/component.js';
import { callGlobal, Clients, type ClientResponse } from '../clients.js';
import { whenShown } from '../when-shown.js';
import { callWidget, wrap } from './widget.js';

/** For `Clients.response`: calls a method of a component's widget or, without a component, a global function. */
export class AuInvoke implements ClientResponse {
  readonly #call: unknown[];

  constructor(
    ...call: [component: Component, method: string, ...args: unknown[]] | [path: string, ...args: unknown[]]
  ) {
    this.#call = call;
  }

  perform(): void {
    const [first, ...rest] = this.#call;
    if (typeof first === 'string') whenShown(() => callGlobal(first, rest.map(wrap)));
    else whenShown(() => callWidget(first as Component, String(rest[0]), ...rest.slice(1)));
  }
}

/** For `Clients.response`: what `Clients.evalJavaScript` does. */
export class AuScript implements ClientResponse {
  readonly #script: string;

  constructor(...args: [script: string] | [component: Component | null, script: string]) {
    this.#script = args.at(-1) as string;
  }

  perform(): void {
    Clients.evalJavaScript(this.#script);
  }
}
