import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import type { View } from '../../base/library-element.js';
import { CameraElement } from '../camera/camera-element.js';

/** A scanner read a barcode. */
export class DetectEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly type: string,
    readonly result: string,
  ) {
    super(name, target);
  }
}

/** Reads barcodes with the camera. */
export class Barcodescanner extends withProperties(CameraElement, {
  /** With commas between: `QR`, `CODE128`, `CODE39`, `CODE93`, `EAN13`, `EAN8`, `UPC`, `UPCE`, `ITF`, `CODABAR`. */
  type: prop.text('CODE128'),
  /** Whether it reports a code again while that stays in view. */
  continuous: prop.flag(),
  /** The milliseconds between looks. */
  interval: prop.number(1000),
  enable: prop.flag(true),
  errorAcceptance: { ...prop.number(0.1), noEffect: 'ZXing has its own tolerance.' },
  consistencyBufferSize: { ...prop.integer(5), noEffect: 'A code is reported when it is first read.' },
  consistencyThreshold: { ...prop.integer(3), noEffect: 'A code is reported when it is first read.' },
}) {
  static override tag = 'barcodescanner';
  static override packages = ['@zxing/library'];
  static override events = ['onDetect'];

  /** @internal */
  protected override async openView(stage: HTMLElement): Promise<View> {
    const { canRead, readBarcode } = await import('../../adapters/zxing.js');
    this.addVideo(stage);
    let timer: ReturnType<typeof setInterval> | undefined;
    let last: string | undefined;
    const look = (types: string[]): void => {
      const frame = this.captureFrame();
      const found = frame && readBarcode(frame, types);
      if (found && (this.continuous || found.text !== last))
        fire(new DetectEvent('onDetect', this, found.type, found.text));
      last = found?.text;
    };
    return {
      update: () => {
        const types = this.type
          .toUpperCase()
          .replace(/[\s_-]/g, '')
          .split(',');
        const unknown = types.find((type) => !canRead(type));
        clearInterval(timer);
        if (this.enable && unknown === undefined) {
          void this.openCamera({ video: { facingMode: 'environment' } });
          timer = setInterval(() => look(types), this.interval);
          return;
        }
        this.releaseCamera();
        if (this.enable) this.showStatus(`The scanner cannot read the type "${unknown}".`, true);
        else this.showStatus('The scanner is off');
      },
      destroy: () => {
        clearInterval(timer);
        if (stage.contains(this.video)) this.releaseCamera();
      },
    };
  }
}
