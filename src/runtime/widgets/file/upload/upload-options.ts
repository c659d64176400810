import { uploadText } from '../../../messages/english/upload.js';

/** The limit on a file's size, in kilobytes, where a page sets none. */
export const DEFAULT_MAXSIZE = 5120;

export interface UploadOptions {
  /** In kilobytes. A negative number means no limit. */
  maxsize: number;
  multiple: boolean;
  /** Types, wildcards and extensions, separated by `|` or commas. */
  accept: string;
  /** Gives every file as a plain `AMedia`. */
  native: boolean;
  /** Where to post each file. */
  url: string;
  /** The kinds of refusal not to show, separated by `|`. */
  suppressedErrors: string;
}

/** Reads `true,maxsize=300,multiple=true,accept=image/*|.pdf,url=/files,native`. */
export function parseUploadOptions(text: string): UploadOptions {
  const entries = text.split(',').map((part) => /^\s*([^=\s]*)\s*(?:=\s*(.*?))?\s*$/.exec(part) ?? []);
  const given = new Map(entries.map(([, name, value = 'true']) => [name, value]));
  return {
    maxsize: Number(given.get('maxsize') ?? DEFAULT_MAXSIZE),
    multiple: given.get('multiple') === 'true',
    accept: given.get('accept') ?? '',
    native: given.get('native') === 'true',
    url: given.get('url') ?? '',
    suppressedErrors: given.get('suppressedErrors') ?? '',
  };
}

const acceptedTypes = (accept: string): string[] =>
  accept
    .toLowerCase()
    .split(/[\s|,]+/)
    .filter(Boolean);

export function configureChooser(chooser: HTMLInputElement, { accept, multiple }: UploadOptions): void {
  chooser.accept = acceptedTypes(accept).join();
  chooser.multiple = multiple;
}

function isOfType(file: File, type: string): boolean {
  if (type.startsWith('.')) return file.name.toLowerCase().endsWith(type);
  return (
    type === '*/*' || (type.endsWith('/*') ? file.type.startsWith(type.slice(0, -1)) : file.type === type)
  );
}

export interface Refusal {
  kind: 'size-limit-exceeded' | 'illegal-upload' | 'server-out-of-service';
  message: string;
}

/** Why a file is not taken, if it is not. */
export function refusalOf(file: File, { maxsize, accept }: UploadOptions): Refusal | undefined {
  const types = acceptedTypes(accept);
  if (types.length && !types.some((type) => isOfType(file, type))) {
    return {
      kind: 'illegal-upload',
      message: uploadText('wrongType', file.name, types.join(', ')),
    };
  }
  if (maxsize >= 0 && file.size > maxsize * 1024) {
    const message = uploadText('tooLarge', file.name, Math.ceil(file.size / 1024), maxsize);
    return { kind: 'size-limit-exceeded', message };
  }
  return undefined;
}
