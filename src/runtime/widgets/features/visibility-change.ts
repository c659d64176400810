import { fire } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import { VisibilityChangeEvent } from './events.js';

/** Fires `onVisibilityChange` when the browser's tab is hidden or shown. */
export const visibilityChange: Feature = oncePerElement((component) => {
  const report = (): void =>
    fire(new VisibilityChangeEvent('onVisibilityChange', component, document.hidden));
  document.addEventListener('visibilitychange', report);
  component.onUndraw(() => document.removeEventListener('visibilitychange', report));
});
