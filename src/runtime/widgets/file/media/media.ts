import { uiError } from '../../../core/errors.js';

export type MediaData = string | Blob | ArrayBuffer | ArrayBufferView | readonly number[];

const TYPES: Record<string, string> = {
  txt: 'text/plain',
  csv: 'text/csv',
  html: 'text/html',
  xml: 'text/xml',
  json: 'application/json',
  pdf: 'application/pdf',
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  svg: 'image/svg+xml',
  mp3: 'audio/mpeg',
  wav: 'audio/wav',
  mp4: 'video/mp4',
};

const extensionOf = (name: string): string => /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';

function toBytes(data: Exclude<MediaData, Blob>): Uint8Array<ArrayBuffer> {
  if (data == null)
    throw uiError('A media needs its content. To show a file of the server, give its path as src');
  if (typeof data === 'string') return new TextEncoder().encode(data);
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer as ArrayBuffer, data.byteOffset, data.byteLength);
  return data instanceof ArrayBuffer ? new Uint8Array(data) : Uint8Array.from(data);
}

/** A file with ZK's accessors. Being a `File`, it can go into `FormData`, or be the `content` of an image. */
export class AMedia extends File {
  /** The kind of file, such as `png`. */
  readonly format: string;
  readonly #bytes: Uint8Array | undefined;
  readonly #isText: boolean;

  constructor(name: string | null, format: string | null, contentType: string | null, data: MediaData) {
    const kind = format || extensionOf(String(name));
    const content = data instanceof Blob ? data : toBytes(data);
    super([content], name ?? '', { type: contentType || TYPES[kind] || 'application/octet-stream' });
    this.format = kind || this.type.replace(/^.*\/|;.*$/g, '');
    this.#bytes = content instanceof Blob ? undefined : content;
    this.#isText = typeof data === 'string';
  }

  get contentType(): string {
    return this.type;
  }

  get binary(): boolean {
    return !this.#isText;
  }

  /** Whether `byteData` and `stringData` can be read. Otherwise use `await media.arrayBuffer()`. */
  inMemory(): boolean {
    return !!this.#bytes;
  }

  get byteData(): Uint8Array {
    if (!this.#bytes)
      throw uiError(`"${this.name}" is not in memory: read it with await media.arrayBuffer()`);
    return this.#bytes;
  }

  /** The content, read as UTF-8. */
  get stringData(): string {
    return new TextDecoder().decode(this.byteData);
  }
}

/** A picture. An uploaded picture is one of these. */
export class AImage extends AMedia {
  constructor(name: string | null, data: MediaData, contentType: string | null = null) {
    super(name, null, contentType, data);
  }
}

/** A sound. An uploaded sound is one of these. */
export class AAudio extends AMedia {
  constructor(name: string | null, data: MediaData, contentType: string | null = null) {
    super(name, null, contentType, data);
  }
}
