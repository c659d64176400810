import type { Reporter } from '../diagnostics/reporter.js';
import { limits } from '../diagnostics/limits.js';
import { SourceFile } from '../diagnostics/source-file.js';

const MARKS: readonly (readonly [encoding: string, ...bytes: number[]])[] = [
  ['UTF-32', 0xff, 0xfe, 0, 0],
  ['UTF-32', 0, 0, 0xfe, 0xff],
  ['UTF-8', 0xef, 0xbb, 0xbf],
  ['UTF-16LE', 0xff, 0xfe],
  ['UTF-16BE', 0xfe, 0xff],
];

function detectEncoding(bytes: Uint8Array, fallback: string): string {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  if (bytes[0] && bytes[1] === 0) return 'UTF-16LE';
  if (bytes[0] === 0 && bytes[1]) return 'UTF-16BE';
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  const declared = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : fallback;
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Without `stream`, Node 20 reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function toFile(path: string, text: string): SourceFile {
  return new SourceFile(path, text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n'));
}

/** A file's text, however it was saved. What cannot be read is reported, and replaced or read in the `legacy` encoding. */
export function decode(
  path: string,
  source: string | Uint8Array,
  reporter: Reporter,
  fallback = 'UTF-8',
  legacy?: string,
): SourceFile {
  const empty = new SourceFile(path, '');
  if (source.length > limits.fileBytes) {
    reporter.report('file-too-large', empty.at(0), { limit: limits.fileBytes / 1024 / 1024 });
    return empty;
  }
  if (typeof source === 'string') return toFile(path, source);
  const encoding = detectEncoding(source, fallback);
  try {
    return toFile(path, decodeAs(encoding, source, true));
  } catch (error) {
    if (error instanceof RangeError) {
      reporter.report('unknown-encoding', empty.at(0), { encoding });
      return empty;
    }
    const file = toFile(path, decodeAs(encoding, source, false));
    if (legacy) {
      const older = toFile(path, decodeAs(legacy, source, false));
      reporter.report('legacy-encoding', older.at(Math.max(0, older.text.search(/[^\n -~\t]/))), {
        encoding,
        legacy,
      });
      return older;
    }
    const cure = /\.(zul|zhtml|xml)$/.test(path)
      ? 'Save it as UTF-8, or declare its encoding: <?xml version="1.0" encoding="windows-1252"?>.'
      : 'Save it as UTF-8.';
    reporter.report('invalid-bytes', file.at(Math.max(0, file.text.indexOf('\ufffd'))), { encoding, cure });
    return file;
  }
}
