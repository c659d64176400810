import { print } from '../language/print.js';
import { format } from '../lang/format.js';
import { StringBuilder } from '../lang/string-builder.js';
import type { Dynamic, int } from '../language/types.js';
import { encode } from '../text/encodings.js';
import { OutputStream } from './streams.js';

/** Text that is written to memory. Nothing is buffered, so there is nothing to flush. */
export abstract class Writer {
  protected abstract take(text: string): void;

  /** Takes a character or its code, or text or characters or a part of them. */
  write(data: Dynamic, offset: int = 0, count: int = Infinity): void {
    const text =
      typeof data === 'number' ? String.fromCharCode(data) : Array.isArray(data) ? data.join('') : data;
    this.take(text.slice(offset, offset + count));
  }

  append(text: unknown): this {
    this.take(print(text));
    return this;
  }

  flush(): void {}

  close(): void {}
}

export class StringWriter extends Writer {
  readonly buffer: StringBuilder = new StringBuilder();

  constructor(_capacity?: int) {
    super();
  }

  protected take(text: string): void {
    this.buffer.append(text);
  }

  override toString(): string {
    return this.buffer.toString();
  }
}

export class OutputStreamWriter extends Writer {
  constructor(
    private readonly target: OutputStream,
    private readonly charset?: unknown,
  ) {
    super();
  }

  protected take(text: string): void {
    this.target.write(encode(text, this.charset));
  }
}

export class BufferedWriter extends Writer {
  constructor(
    private readonly target: Writer,
    _size?: int,
  ) {
    super();
  }

  protected take(text: string): void {
    this.target.write(text);
  }

  newLine(): void {
    this.take('\n');
  }
}

/** Also `PrintStream`. */
export class PrintWriter extends Writer {
  readonly #target: Writer;

  constructor(target: Writer | OutputStream, _flushes?: boolean, charset?: unknown) {
    super();
    this.#target = target instanceof OutputStream ? new OutputStreamWriter(target, charset) : target;
  }

  protected take(text: string): void {
    this.#target.write(text);
  }

  print(value: unknown): void {
    this.append(value);
  }

  println(value: unknown = ''): void {
    this.append(`${print(value)}\n`);
  }

  printf(pattern: unknown, ...args: unknown[]): this {
    return this.append(format(pattern, ...args));
  }

  format(pattern: unknown, ...args: unknown[]): this {
    return this.printf(pattern, ...args);
  }

  override flush(): void {
    this.#target.flush();
  }
}
