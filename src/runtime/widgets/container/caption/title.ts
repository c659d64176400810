import type { Component } from '../../../core/component.js';
import type { Caption } from './caption.js';

/** Found by its tag, so that a container does not ship the class to pages without captions. */
export function captionOf(parent: Component): Caption | null {
  return (parent.children.find((child) => child.tag === 'caption') as Caption | undefined) ?? null;
}

/** Shows a title in `element`, unless there is a caption, which shows it between its image and its label. */
export function drawTitle(element: HTMLElement, title: string, caption: Caption | null): void {
  element.textContent = caption?.visible ? '' : title;
  caption?.redraw();
}
