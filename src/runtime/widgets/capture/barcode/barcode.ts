import { prop, withProperties } from '../../../core/property.js';
import { LibraryElement, messageOf, type View } from '../../base/library-element.js';
import styles from './barcode.css.js';

/** A barcode or a QR code. */
export class Barcode extends withProperties(LibraryElement, {
  /** `QR` (or `QRCODE`), `CODE128`, `CODE39`, `EAN13`, `EAN8`, `EAN5`, `EAN2`, `UPC`, `ITF14`, `ITF`, `MSI` (and `MSI10`, `MSI11`, `MSI1010`, `MSI1110`), `PHARMACODE` or `CODABAR`, in any case. */
  type: prop.text('CODE128'),
  value: prop.text(),
  /** Whether the value is written under the bars. */
  displayValue: prop.flag(),
  fontSize: prop.integer(10),
  /** The width of the thinnest bar, in pixels. */
  barWidth: prop.integer(2),
}) {
  static override tag = 'barcode';
  static override packages = ['bwip-js'];
  static override styles = [styles];

  /** @internal */
  protected override async openView(stage: HTMLElement): Promise<View> {
    const { drawBarcode } = await import('../../adapters/bwip.js');
    const draw = (): Element => {
      const isSquare = /^qr(?:code)?$/i.test(this.type);
      const scale = Math.max(1, this.barWidth);
      // The library scales the text with the bars.
      const textsize = this.fontSize / scale;
      const pixels = /^\d+(?:px)?$/.test(this.height) ? parseInt(this.height, 10) : 80;
      const markup = drawBarcode(this.type, {
        text: this.value,
        scale,
        includetext: this.displayValue && !isSquare,
        textsize,
        // Scanners need dark on light, and a clear margin, whatever the theme.
        backgroundcolor: 'ffffff',
        paddingwidth: isSquare ? 6 : 10,
        paddingheight: isSquare ? 6 : 2,
        // The height of bars is in millimetres, at 72 dots an inch.
        ...(!isSquare && {
          height: Math.max(1, (pixels / scale - 4 - (this.displayValue ? textsize : 0)) / 2.835),
        }),
      });
      const picture = new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
      const [, , width, height] = picture.getAttribute('viewBox')!.split(' ');
      for (const [name, value] of Object.entries({ width, height, role: 'img', 'aria-label': this.value }))
        picture.setAttribute(name, value);
      return picture;
    };
    return {
      update: () => {
        stage.replaceChildren();
        this.showStatus(this.value ? '' : 'No value');
        try {
          if (this.value) stage.append(draw());
        } catch (error) {
          this.showStatus(messageOf(error).replace(/^bwipp?[.-]\S+ /, ''), true);
        }
      },
      destroy: () => stage.replaceChildren(),
    };
  }
}
