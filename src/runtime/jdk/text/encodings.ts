import { IllegalArgumentException, present, UnsupportedEncodingException } from '../language/exceptions.js';
import type { byte, Dynamic } from '../language/types.js';

const ALIASES: Record<string, string> = {
  UTF8: 'UTF-8',
  LATIN1: 'ISO-8859-1',
  ISO8859_1: 'ISO-8859-1',
  ASCII: 'US-ASCII',
};

function charsetName(charset: unknown = 'UTF-8'): string {
  const name = String(present(charset)).toUpperCase();
  return ALIASES[name] ?? name;
}

/** The first character that each one-byte encoding lacks. */
const LIMITS: Record<string, number> = { 'ISO-8859-1': 0x100, 'US-ASCII': 0x80 };

export function requireUtf8(charset?: unknown): void {
  if (charsetName(charset) !== 'UTF-8')
    throw new UnsupportedEncodingException(`Only UTF-8 is supported, not ${charset}`);
}

export function signed(bytes: Iterable<number>): byte[] {
  return [...Int8Array.from(bytes)];
}

/** Text as bytes. A browser writes UTF-8 alone, and the encodings whose bytes are the first characters. */
export function encode(text: string, charset?: unknown): byte[] {
  const limit = LIMITS[charsetName(charset)];
  if (limit)
    return signed(Array.from(text, (one) => (one.codePointAt(0)! < limit ? one : '?').charCodeAt(0)));
  requireUtf8(charset);
  return signed(new TextEncoder().encode(text));
}

/** Bytes as text, in any encoding that the browser knows. */
export function decode(bytes: Iterable<number>, charset?: unknown): string {
  const data = Uint8Array.from(bytes);
  const limit = LIMITS[charsetName(charset)];
  if (limit) return Array.from(data, (code) => String.fromCharCode(code < limit ? code : 0xfffd)).join('');
  try {
    return new TextDecoder(charsetName(charset), { ignoreBOM: true }).decode(data);
  } catch {
    throw new UnsupportedEncodingException(String(charset));
  }
}

export class Charset {
  private constructor(private readonly text: string) {}

  static forName(name: string): Charset {
    return new Charset(charsetName(name));
  }

  static defaultCharset(): Charset {
    return StandardCharsets.UTF_8;
  }

  name(): string {
    return this.text;
  }

  equals(other: unknown): boolean {
    return other instanceof Charset && other.text === this.text;
  }

  toString(): string {
    return this.text;
  }
}

export class StandardCharsets {
  static readonly UTF_8: Charset = /* @__PURE__ */ Charset.forName('UTF-8');
  static readonly ISO_8859_1: Charset = /* @__PURE__ */ Charset.forName('ISO-8859-1');
  static readonly US_ASCII: Charset = /* @__PURE__ */ Charset.forName('US-ASCII');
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

/** The encoder and decoder in one. */
export class Base64 {
  constructor(
    private readonly isForUrls: boolean = false,
    private readonly pads: boolean = true,
  ) {}

  static getEncoder(): Base64 {
    return new Base64();
  }

  static getDecoder(): Base64 {
    return new Base64();
  }

  static getUrlEncoder(): Base64 {
    return new Base64(true);
  }

  static getUrlDecoder(): Base64 {
    return new Base64(true);
  }

  withoutPadding(): Base64 {
    return new Base64(this.isForUrls, false);
  }

  encodeToString(bytes: byte[]): string {
    const padded = btoa(decode(bytes, 'ISO-8859-1'));
    const text = this.pads ? padded : padded.replace(/=+$/, '');
    return this.isForUrls ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
  }

  encode(bytes: byte[]): byte[] {
    return encode(this.encodeToString(bytes));
  }

  decode(source: Dynamic): byte[] {
    const given = typeof source === 'string' ? source : decode(source);
    const text = this.isForUrls ? given.replaceAll('-', '+').replaceAll('_', '/') : given;
    if (!/^[a-z\d+/]*={0,2}$/i.test(text)) throw new IllegalArgumentException('Illegal base64 character');
    return encode(atob(text), 'ISO-8859-1');
  }
}
