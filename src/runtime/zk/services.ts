import type { VariableResolver } from '../core/page.js';

const factories = new Map<string, () => unknown>();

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
    return (factories.get(name)?.() ?? null) as Service | null;
  },
};

/** Finds the registered services, for EL, zscript and `@WireVariable`. */
export class DelegatingVariableResolver implements VariableResolver {
  resolveVariable(name: string): unknown {
    return Services.get(name);
  }
}

export const SpringUtil = {
  getBean: <Service = unknown>(name: string): Service | null => Services.get<Service>(name),
};
