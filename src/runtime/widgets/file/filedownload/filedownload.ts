import { h } from '../../../core/dom.js';
import { resolveUrl } from '../../../core/url.js';
import { AMedia, type MediaData } from '../media/media.js';

/** How long the browser gets to start reading a download. */
const GRACE = 60_000;

function download(href: string, name: string): void {
  Object.assign(h('a'), { href, download: name }).click();
}

/** Saves a file on the user's machine. */
export class Filedownload {
  /** Saves a file under its own name, or another. */
  static save(media: Blob, name?: string | null): void;
  /** Saves what is at a path or URL. */
  static save(path: string | URL, contentType: string | null): void;
  /** Saves text or bytes. */
  static save(content: MediaData, contentType: string | null, name: string | null): void;
  static save(content: MediaData | URL, ...rest: (string | null | undefined)[]): void {
    if (content instanceof URL || (typeof content === 'string' && rest.length < 2)) {
      return download(resolveUrl(String(content)), '');
    }
    const blob =
      content instanceof Blob ? content : new AMedia(rest[1] ?? null, null, rest[0] ?? null, content);
    const href = URL.createObjectURL(blob);
    download(href, rest.at(-1) || (blob instanceof File && blob.name) || 'download');
    setTimeout(() => URL.revokeObjectURL(href), GRACE);
  }

  /** The same as `save`: resuming a download is up to the browser and the web server. */
  static saveResumable(content: MediaData | URL, ...rest: (string | null)[]): void {
    const isPath = content instanceof URL || (typeof content === 'string' && rest.length < 3);
    if (isPath) this.save(content, null);
    else this.save(content, rest[0] ?? null, rest[1] ?? null);
  }

  /** Saves several files, each under its own name or the one that a map gives it. */
  static saveMultiple(...files: (Blob | Map<Blob, string>)[]): void {
    for (const each of files) {
      if (each instanceof Map) each.forEach((name, file) => this.save(file, name));
      else this.save(each);
    }
  }
}
