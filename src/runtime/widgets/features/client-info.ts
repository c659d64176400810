import { afterDraw } from '../../core/batch.js';
import { fire } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import { ClientInfoEvent } from './events.js';

/** Fires `onClientInfo` at the start, and when the window is resized. */
export const clientInfo: Feature = oncePerElement((component) => {
  const report = (): void => fire(new ClientInfoEvent('onClientInfo', component));
  addEventListener('resize', report);
  component.onUndraw(() => removeEventListener('resize', report));
  afterDraw(report);
});
