import {
  BarcodeFormat,
  BinaryBitmap,
  DecodeHintType,
  HTMLCanvasElementLuminanceSource,
  HybridBinarizer,
  MultiFormatOneDReader,
  QRCodeReader,
} from '@zxing/library';

const FORMATS: Record<string, BarcodeFormat | undefined> = {
  QR: BarcodeFormat.QR_CODE,
  CODE128: BarcodeFormat.CODE_128,
  CODE39: BarcodeFormat.CODE_39,
  CODE93: BarcodeFormat.CODE_93,
  EAN: BarcodeFormat.EAN_13,
  EAN13: BarcodeFormat.EAN_13,
  EAN8: BarcodeFormat.EAN_8,
  UPC: BarcodeFormat.UPC_A,
  UPCE: BarcodeFormat.UPC_E,
  ITF: BarcodeFormat.ITF,
  I2OF5: BarcodeFormat.ITF,
  CODABAR: BarcodeFormat.CODABAR,
};

export const canRead = (type: string): boolean => type in FORMATS;

/** The first barcode in a picture that is of one of the types. */
export function readBarcode(
  canvas: HTMLCanvasElement,
  types: readonly string[],
): { type: string; text: string } | null {
  const bitmap = new BinaryBitmap(new HybridBinarizer(new HTMLCanvasElementLuminanceSource(canvas)));
  for (const type of types) {
    const hints = new Map([[DecodeHintType.POSSIBLE_FORMATS, [FORMATS[type]]]]);
    const reader = type === 'QR' ? new QRCodeReader() : new MultiFormatOneDReader(hints);
    try {
      return { type, text: reader.decode(bitmap, hints).getText() };
    } catch {
      // ZXing throws when it finds nothing.
    }
  }
  return null;
}
