import type { byte, Dynamic, int, long } from '../language/types.js';
import { decode, signed } from '../text/encodings.js';

/* Streams of bytes, over memory. Closing one has no effect, as on the JVM. */

export class InputStream {
  #at = 0;

  protected constructor(private readonly bytes: readonly byte[]) {}

  available(): int {
    return this.bytes.length - this.#at;
  }

  readNBytes(count: int): byte[] {
    const part = this.bytes.slice(this.#at, this.#at + count);
    this.#at += part.length;
    return part;
  }

  readAllBytes(): byte[] {
    return this.readNBytes(this.available());
  }

  /** Gives one byte, or fills a buffer and gives the count. At the end, gives -1. */
  read(buffer?: byte[], offset: int = 0, count: int = (buffer?.length ?? 1) - offset): int {
    const part = this.readNBytes(count);
    if (part.length === 0) return count === 0 ? 0 : -1;
    if (!buffer) return part[0] & 0xff;
    part.forEach((one, at) => (buffer[offset + at] = one));
    return part.length;
  }

  skip(count: long): long {
    return this.readNBytes(Number(count)).length;
  }

  reset(): void {
    this.#at = 0;
  }

  transferTo(out: OutputStream): long {
    const rest = this.readAllBytes();
    out.write(rest);
    return rest.length;
  }

  close(): void {}

  /** Lets a download or a media take the stream for its content. */
  [Symbol.iterator](): Iterator<byte> {
    return this.readAllBytes().values();
  }
}

export class ByteArrayInputStream extends InputStream {
  constructor(bytes: byte[], offset: int = 0, count: int = bytes.length) {
    super(signed(bytes).slice(offset, offset + count));
  }
}

export class BufferedInputStream extends InputStream {
  constructor(source: InputStream, _size?: int) {
    super(source.readAllBytes());
  }
}

export abstract class OutputStream {
  protected abstract take(bytes: byte[]): void;

  /** Takes one byte, or an array or a part of one. */
  write(data: Dynamic, offset: int = 0, count: int = Infinity): void {
    this.take(typeof data === 'number' ? signed([data]) : signed(data).slice(offset, offset + count));
  }

  flush(): void {}

  close(): void {}
}

export class ByteArrayOutputStream extends OutputStream {
  #bytes: byte[] = [];

  constructor(_capacity?: int) {
    super();
  }

  protected take(bytes: byte[]): void {
    for (const one of bytes) this.#bytes.push(one);
  }

  writeBytes(bytes: byte[]): void {
    this.write(bytes);
  }

  writeTo(out: OutputStream): void {
    out.write(this.#bytes);
  }

  toByteArray(): byte[] {
    return [...this.#bytes];
  }

  size(): int {
    return this.#bytes.length;
  }

  reset(): void {
    this.#bytes = [];
  }

  override toString(charset?: unknown): string {
    return decode(this.#bytes, charset);
  }
}

export class BufferedOutputStream extends OutputStream {
  constructor(
    private readonly target: OutputStream,
    _size?: int,
  ) {
    super();
  }

  protected take(bytes: byte[]): void {
    this.target.write(bytes);
  }
}
