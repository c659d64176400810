import type { VariableResolver } from '../core/page.js';
import { requests, type RequestHook } from './requests.js';

const factories = new Map<string, () => unknown>();

/** The beans that the project's Java defines. What is registered takes their place. */
export const fallbacks = /* @__PURE__ */ new Map<string, () => unknown>();

/** Services by name: what Spring's beans are to a ZK application. A test registers its own in their place. */
export const Services = {
  register(name: string, service: unknown): void {
    factories.set(name, () => service);
  },

  /** Registers a service that is made when it is first asked for. */
  provide(name: string, make: () => unknown): void {
    factories.set(name, () => {
      const service = make();
      Services.register(name, service);
      return service;
    });
  },

  unregister(name: string): void {
    factories.delete(name);
  },

  /** Null if there is none of that name. */
  get<Service = unknown>(name: string): Service | null {
    return ((factories.get(name) ?? fallbacks.get(name))?.() ?? null) as Service | null;
  },

  /** Sets the one hook around the requests of services, which adds headers or answers the status 401. Null removes it. */
  intercept(hook: RequestHook | null): void {
    requests.hook = hook;
  },
};

/** Finds the registered services, for EL, zscript and `@WireVariable`. */
export class DelegatingVariableResolver implements VariableResolver {
  resolveVariable(name: string): unknown {
    return Services.get(name);
  }
}

/** A bean is asked for by its name, or by a Java class. */
function getBean<Service = unknown>(
  wanted: string | { readonly name: string },
  _type?: unknown,
): Service | null {
  return Services.get<Service>(typeof wanted === 'string' ? wanted : wanted.name);
}

export const SpringUtil = { getBean };
