import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire, track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import { UploadEvent } from '../../file/upload/upload-event.js';
import { pictureOf } from '../picture.js';
import { openCropView } from './crop-view.js';
import styles from './cropper.css.js';

/** Lets the user cut a rectangle out of a picture. Places and sizes are in the picture's own pixels. */
export class Cropper extends withProperties(LibraryElement, {
  src: prop.url(),
  content: prop.any<Blob | null>(null),
  x: prop.integer(),
  y: prop.integer(),
  w: prop.integer(),
  h: prop.integer(),
  /** Width over height. At 0 it is free. */
  aspectRatio: prop.number(),
  minWidth: prop.integer(),
  minHeight: prop.integer(),
  /** At 0 there is no limit. So it is with `maxHeight`. */
  maxWidth: prop.integer(),
  maxHeight: prop.integer(),
  toolbarVisible: prop.flag(true),
  /** Whether each change of the rectangle crops. */
  instant: prop.flag(),
  croppedFormat: prop.text('image/png'),
  crossOrigin: prop.text(),
}) {
  static override tag = 'cropper';
  static override packages = ['cropperjs'];
  static override events = ['onChange', 'onChanging', 'onCrop'];
  static override styles = [styles];

  /** Fires `onCrop` with the selected part, if there is one. */
  crop(): void {
    const image = this.element?.querySelector('img');
    if (!image?.naturalWidth || !this.w || !this.h) return;
    const canvas = Object.assign(h('canvas'), { width: this.w, height: this.h });
    canvas.getContext('2d')!.drawImage(image, -this.x, -this.y);
    track(
      pictureOf(canvas, 'cropped', this.croppedFormat).then((media) =>
        fire(new UploadEvent('onCrop', this, [media])),
      ),
    );
  }

  /** Clears the selection. */
  cancel(): void {
    this.w = this.h = 0;
    fire(new Event('onCancel', this));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'src' && this.src) this.content = null;
  }

  /** @internal */
  protected override openView(stage: HTMLElement): Promise<View> {
    return openCropView(this, stage);
  }
}
