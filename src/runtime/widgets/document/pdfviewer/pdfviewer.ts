import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import { openPdfView } from './pdf-view.js';
import styles from './pdfviewer.css.js';

type Zoom = number | 'fit-page-width' | 'fit-page-height';

const toZoom = (value: unknown): Zoom =>
  value === 'fit-page-width' || value === 'fit-page-height' ? value : Math.max(0.1, Number(value) || 1);

export class ZoomEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly zoom: number,
  ) {
    super(name, target);
  }
}

export class RotationEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly rotation: number,
  ) {
    super(name, target);
  }
}

/** Shows a PDF file, with text that can be selected. */
export class Pdfviewer extends withProperties(LibraryElement, {
  src: prop.url(),
  content: prop.any<Blob | null>(null),
  /** Counts from 0. */
  activePage: prop.integer(),
  /** A factor, `fit-page-width` or `fit-page-height`. */
  zoom: prop.any<Zoom>(1, toZoom),
  /** In degrees, clockwise: a multiple of 90. */
  rotation: prop.integer(),
}) {
  static override tag = 'pdfviewer';
  static override packages = ['pdfjs-dist'];
  /** A toolbar among the children takes the place of the viewer's own. */
  static override childTags = ['toolbar'];
  static override events = ['onPaging', 'onRender', 'onZoom', 'onRotate'];
  static override styles = [styles];

  /** It is 0 until the file has loaded. */
  pageCount = 0;
  /** @internal The factor that `zoom` came to. */
  scale = 1;

  firstPage(): boolean {
    return this.#turnTo(0);
  }

  previousPage(): boolean {
    return this.#turnTo(this.activePage - 1);
  }

  nextPage(): boolean {
    return this.#turnTo(this.activePage + 1);
  }

  lastPage(): boolean {
    return this.#turnTo(this.pageCount - 1);
  }

  zoomIn(): void {
    this.#zoomBy(0.1);
  }

  zoomOut(): void {
    this.#zoomBy(-0.1);
  }

  rotateClockwise(): void {
    this.rotation = (this.rotation + 90) % 360;
  }

  rotateCounterclockwise(): void {
    this.rotation = (this.rotation + 270) % 360;
  }

  toggleFullscreen(): void {
    track(document.fullscreenElement ? document.exitFullscreen() : this.element?.requestFullscreen());
  }

  protected override placeChildren(element: HTMLElement): void {
    element.prepend(...this.drawChildren());
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'src' && this.src) this.content = null;
  }

  /** @internal */
  protected override openView(stage: HTMLElement): Promise<View> {
    return openPdfView(this, stage);
  }

  #zoomBy(step: number): void {
    this.zoom =
      Math.round(((typeof this.zoom === 'number' ? this.zoom : this.scale) + step) * 10) / 10 || 0.1;
  }

  #turnTo(page: number): boolean {
    if (page < 0 || page >= this.pageCount || page === this.activePage) return false;
    this.activePage = page;
    return true;
  }
}
