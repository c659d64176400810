import { IllegalArgumentException, UnsupportedEncodingException } from '../language/exceptions.js';
import type { int } from '../language/types.js';

export function requireUtf8(charset: unknown = 'UTF-8'): void {
  if (!/^utf-?8$/i.test(String(charset)))
    throw new UnsupportedEncodingException(`Only UTF-8 is supported, not ${charset}`);
}

export class StandardCharsets {
  static readonly UTF_8: string = 'UTF-8';
}

export class URLEncoder {
  static encode(text: string, charset?: unknown): string {
    requireUtf8(charset);
    return new URLSearchParams({ '': text }).toString().slice(1);
  }
}

export class URLDecoder {
  static decode(text: string, charset?: unknown): string {
    requireUtf8(charset);
    return decodeURIComponent(text.replaceAll('+', ' '));
  }
}

/** The basic encoder and decoder in one. */
export class Base64 {
  static getEncoder(): Base64 {
    return new Base64();
  }

  static getDecoder(): Base64 {
    return new Base64();
  }

  encodeToString(bytes: int[]): string {
    return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte & 0xff)).join(''));
  }

  decode(text: string): int[] {
    if (!/^[\w+/]*={0,2}$/.test(text)) throw new IllegalArgumentException('Illegal base64 character');
    return Array.from(atob(text), (character) => (character.charCodeAt(0) << 24) >> 24);
  }
}
