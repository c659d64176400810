import type { Component } from '../../../core/component.js';
import type { Caption } from './caption.js';

/** Found by its tag, so that a container does not ship the class to pages without captions. */
export function captionOf(parent: Component): Caption | null {
  return (parent.children.find((child) => child.tag === 'caption') as Caption | undefined) ?? null;
}

/** A title as it reads in front of the caption's label. */
export function titleBefore(caption: Caption | null, title: string): string {
  return title && caption?.label ? `${title} - ` : title;
}
