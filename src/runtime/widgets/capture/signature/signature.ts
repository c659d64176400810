import type SignaturePad from 'signature_pad';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire, track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { imageUrl } from '../../base/label-image-element.js';
import { libraryButton } from '../../base/library-button.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import { UploadEvent } from '../../file/upload/upload-event.js';
import { pictureOf } from '../picture.js';
import styles from './signature.css.js';

/** A pad to sign on, by mouse, pen or finger. */
export class Signature extends withProperties(LibraryElement, {
  penSize: prop.number(1),
  penColor: prop.text('black'),
  backgroundColor: prop.text('white'),
  backgroundImage: prop.url(),
  /** Whether the saved picture has the background too. */
  backgroundIncluded: prop.flag(true),
  saveType: prop.text('image/png'),
  toolbarVisible: prop.flag(true),
  undoLabel: prop.text(),
  saveLabel: prop.text(),
  clearLabel: prop.text(),
}) {
  static override tag = 'signature';
  static override packages = ['signature_pad'];
  static override events = ['onSave', 'onClear'];
  static override styles = [styles];

  #parts: { pad: SignaturePad; canvas: HTMLCanvasElement } | undefined;

  /** Removes the last stroke. */
  undo(): void {
    this.#parts?.pad.fromData(this.#parts.pad.toData().slice(0, -1));
  }

  clear(): void {
    this.#parts?.pad.clear();
    fire(new Event('onClear', this));
  }

  /** Fires `onSave` with the picture. */
  save(): void {
    if (this.#parts) track(this.#save(this.#parts.canvas));
  }

  /** @internal */
  protected override async openView(stage: HTMLElement): Promise<View> {
    const { SignaturePad } = await import('../../adapters/signature-pad.js');
    const canvas = Object.assign(h('canvas'), { role: 'img', ariaLabel: 'Signature' });
    const pad = new SignaturePad(stage.appendChild(canvas));
    const undo = libraryButton('', () => this.undo());
    const clear = libraryButton('', () => this.clear());
    const save = libraryButton('', () => this.save());
    const toolbar = h('div', 'z-library-toolbar', undo, clear, save);
    stage.after(toolbar);
    return {
      update: () => {
        this.#parts = { pad, canvas };
        pad.penColor = this.penColor;
        pad.minWidth = this.penSize * 0.5;
        pad.maxWidth = this.penSize * 0.5 + 1.5;
        stage.style.backgroundColor = this.backgroundColor;
        stage.style.backgroundImage =
          this.backgroundImage && `url(${JSON.stringify(imageUrl(null, this.backgroundImage))})`;
        toolbar.hidden = !this.toolbarVisible;
        undo.textContent = this.undoLabel || 'Undo';
        clear.textContent = this.clearLabel || 'Clear';
        save.textContent = this.saveLabel || 'Save';
      },
      resize() {
        canvas.width = stage.clientWidth * devicePixelRatio;
        canvas.height = stage.clientHeight * devicePixelRatio;
        canvas.getContext('2d')!.scale(devicePixelRatio, devicePixelRatio);
        pad.fromData(pad.toData());
      },
      destroy: () => {
        pad.off();
        if (this.#parts?.pad === pad) this.#parts = undefined;
      },
    };
  }

  async #save(strokes: HTMLCanvasElement): Promise<void> {
    const { width, height } = strokes;
    const canvas = Object.assign(h('canvas'), { width, height });
    const context = canvas.getContext('2d')!;
    // JPEG has no transparency, and would be black behind the strokes.
    context.fillStyle = this.backgroundIncluded ? this.backgroundColor : 'white';
    if (this.backgroundIncluded || this.saveType === 'image/jpeg') context.fillRect(0, 0, width, height);
    if (this.backgroundIncluded && this.backgroundImage) {
      const image = Object.assign(h('img'), {
        crossOrigin: 'anonymous',
        src: imageUrl(null, this.backgroundImage),
      });
      await image.decode();
      context.drawImage(image, 0, 0, width, height);
    }
    context.drawImage(strokes, 0, 0);
    fire(new UploadEvent('onSave', this, [await pictureOf(canvas, 'signature', this.saveType)]));
  }
}
