import type { Component } from '../../core/component.js';
import type { Feature } from '../../core/feature.js';
import { addStyles } from '../../core/styles.js';
import styles from './flex.css.js';

type Flexible = Component & { hflex?: string; vflex?: string };

/** Marks the element with its share of the free space. The style sheet does the layout. */
export const flex: Feature = (component: Flexible, element) => {
  addStyles(styles);
  for (const axis of ['hflex', 'vflex'] as const) {
    const value = String(component[axis] ?? '');
    const share = value === 'true' ? 1 : Number(value);
    element.classList.toggle(`z-${axis}`, share > 0);
    element.classList.toggle(`z-${axis}-min`, value === 'min');
    element.style.setProperty(`--z-${axis}`, share > 0 ? `${share}` : null);
  }
};
