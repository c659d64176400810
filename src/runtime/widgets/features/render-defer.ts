import { oncePerElement, type Feature } from '../../core/feature.js';
import type { HtmlBasedComponent } from '../../core/html-based-component.js';

/** Spares the browser the layout and painting of a component's content for `renderdefer` milliseconds. */
export const renderDefer: Feature = oncePerElement((component, element) => {
  const delay = (component as HtmlBasedComponent).renderdefer;
  if (delay < 0) return;
  element.style.contentVisibility = 'hidden';
  const timer = setTimeout(() => (element.style.contentVisibility = ''), delay);
  component.onUndraw(() => clearTimeout(timer));
});
