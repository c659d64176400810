import { AttributeHolder, scopes } from '../core/scopes.js';

/** What lasts as long as the browser keeps this document. */
export class WebApp extends AttributeHolder {
  get attributes(): Map<string, unknown> {
    return scopes.application;
  }

  /** The version of ZK that pages behave as. */
  readonly version: string = '10.2.1';
  appName = 'ZK';

  log(message: string, error?: unknown): void {
    console.log(message, error ?? '');
  }
}

export const application = /* @__PURE__ */ new WebApp();
