import { execution } from './execution.js';
import type { Page, VariableResolver } from './page.js';

const requests = new WeakMap<Page, Map<string, unknown>>();
/** What code stored while no page was mounted. Each page's request starts with a copy. */
const beforePages = new Map<string, unknown>();

/** The scopes that are wider than a component. */
export const scopes = {
  /** Each mounted page has its own. */
  get request(): Map<string, unknown> {
    const { page } = execution;
    if (page && !requests.has(page)) requests.set(page, new Map(beforePages));
    return page ? requests.get(page)! : beforePages;
  },
  desktop: new Map<string, unknown>(),
  application: new Map<string, unknown>(),
  /** Replaced where a page uses the session, so that others do not carry its storage. */
  session: (): Map<string, unknown> | undefined => undefined,
  /** Resolvers for every page. */
  resolvers: [] as VariableResolver[],
  /** How many redirects were asked for. A page stops building after one. */
  redirects: 0,
};

/** The base of the objects that are little more than a named scope. */
export abstract class AttributeHolder {
  abstract get attributes(): Map<string, unknown>;

  getAttribute<Value = unknown>(name: string): Value | null {
    return (this.attributes.get(name) ?? null) as Value | null;
  }

  hasAttribute(name: string): boolean {
    return this.attributes.has(name);
  }

  /** Returns the value that it had. */
  setAttribute(name: string, value: unknown): unknown {
    const old = this.getAttribute(name);
    this.attributes.set(name, value);
    return old;
  }

  removeAttribute(name: string): unknown {
    const old = this.getAttribute(name);
    this.attributes.delete(name);
    return old;
  }
}
