import type { Component } from '../core/component.js';

/** An `<apply>` with an id, as the selector `::shadow#id` finds it. */
export interface Apply {
  readonly id: string;
  template: unknown;
  templateURI: unknown;
  /** Builds its content anew, from the template or page that it now names. */
  recreate(): void;
}

/** By host. */
export const shadows = /* @__PURE__ */ new WeakMap<Component, Map<string, Apply>>();
