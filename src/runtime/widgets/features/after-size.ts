import { fire } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import { AfterSizeEvent } from './events.js';

/** Fires `onAfterSize` when the component is first laid out, and whenever its size changes. */
export const afterSize: Feature = oncePerElement((component, element) => {
  let frame = 0;
  const report = (): void => {
    if (!element.checkVisibility()) return;
    fire(new AfterSizeEvent('onAfterSize', component, element.offsetWidth, element.offsetHeight));
  };
  // The listener may resize things, which an observer's own callback must not.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(report);
  });
  observer.observe(element, { box: 'border-box' });
  component.onUndraw(() => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
});
