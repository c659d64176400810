import { IOException, present } from '../language/exceptions.js';
import type { byte, char, int, long } from '../language/types.js';
import { decode, encode } from '../text/encodings.js';
import { Stream } from '../util/stream.js';
import { InputStream } from './streams.js';
import { Writer } from './writers.js';

/** Text that is read from its start to its end. All of it is in memory. */
export class Reader {
  #at = 0;
  #mark = 0;
  #isClosed = false;

  protected constructor(private readonly text: string) {}

  /** Takes the next characters, or fewer at the end. */
  protected take(count: int): string {
    if (this.#isClosed) throw new IOException('Stream closed');
    const part = this.text.slice(this.#at, this.#at + count);
    this.#at += part.length;
    return part;
  }

  /** Takes what a sticky pattern matches here. */
  protected takeMatch(pattern: RegExp): RegExpExecArray | null {
    const match = Object.assign(pattern, { lastIndex: this.#at }).exec(this.text);
    this.take(match?.[0].length ?? 0);
    return match;
  }

  readRest(): string {
    return this.take(Infinity);
  }

  /** Gives one character's code, or fills a buffer and gives the count. At the end, gives -1. */
  read(buffer?: char[], offset: int = 0, count: int = (buffer?.length ?? 1) - offset): int {
    const part = this.take(count);
    if (!part) return count === 0 ? 0 : -1;
    if (!buffer) return part.charCodeAt(0);
    part.split('').forEach((one, at) => (buffer[offset + at] = one));
    return part.length;
  }

  ready(): boolean {
    return this.#at < this.text.length;
  }

  skip(count: long): long {
    return this.take(Number(count)).length;
  }

  mark(_limit: int): void {
    this.#mark = this.#at;
  }

  reset(): void {
    this.#at = this.#mark;
  }

  transferTo(out: Writer): long {
    const rest = this.readRest();
    out.write(rest);
    return rest.length;
  }

  close(): void {
    this.#isClosed = true;
  }

  /** Lets a download or a media take the text for its content. */
  [Symbol.iterator](): Iterator<byte> {
    return encode(this.readRest()).values();
  }
}

export class StringReader extends Reader {
  constructor(text: string) {
    super(present(text));
  }
}

export class InputStreamReader extends Reader {
  constructor(source: InputStream, charset?: unknown) {
    super(decode(source.readAllBytes(), charset));
  }
}

export class BufferedReader extends Reader {
  constructor(source: Reader, _size?: int) {
    super(source.readRest());
  }

  readLine(): string | null {
    return this.takeMatch(/(?=[^])([^\n\r]*)(?:\r\n?|\n)?/y)?.[1] ?? null;
  }

  lines(): Stream<string> {
    return Stream.generate(() => this.readLine()!).takeWhile((line) => line !== null);
  }
}
