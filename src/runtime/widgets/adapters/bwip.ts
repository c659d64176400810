import {
  code128,
  code39,
  drawingSVG,
  ean13,
  ean2,
  ean5,
  ean8,
  interleaved2of5,
  itf14,
  msi,
  pharmacode,
  qrcode,
  rationalizedCodabar,
  upca,
  type RenderOptions,
} from 'bwip-js/browser';

const ENCODERS: Record<string, typeof code128 | undefined> = {
  qr: qrcode,
  qrcode,
  code128,
  code39,
  ean13,
  ean8,
  ean5,
  ean2,
  upc: upca,
  itf14,
  itf: interleaved2of5,
  msi,
  pharmacode,
  codabar: rationalizedCodabar,
};

/** The SVG of a barcode, by ZK's name for its type. */
export function drawBarcode(type: string, options: Omit<RenderOptions, 'bcid'>): string {
  const name = type.toLowerCase().replace(/^(code128)[abc]$/, '$1');
  const check = /^msi(10|11|1010|1110)$/.exec(name)?.[1];
  const encode = ENCODERS[check ? 'msi' : name];
  if (!encode) throw new Error(`There is no barcode of the type "${type}".`);
  const checks = check ? { includecheck: true, checktype: `mod${check}` } : {};
  const text = name === 'codabar' && !/^[A-D]/.test(options.text) ? `A${options.text}A` : options.text;
  return encode({ bcid: name, ...options, ...checks, text }, drawingSVG());
}
