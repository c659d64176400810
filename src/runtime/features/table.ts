import type { Feature } from '../core/feature.js';

type Loader = () => Promise<Feature>;

/**
 * Each feature, with the properties and events that trigger it. The compiler imports a feature where it sees
 * a trigger; pages with script load the others on first use. Each is also exported from `./index.ts`.
 */
export const featureTable: readonly (readonly [triggers: readonly string[], load: Loader])[] = [
  [['autodisable'], () => import('./autodisable.js').then((module) => module.autodisable)],
  [['onFocus', 'onBlur'], () => import('./focus-events.js').then((module) => module.focusEvents)],
  [['hflex', 'vflex'], () => import('./flex.js').then((module) => module.flex)],
];
