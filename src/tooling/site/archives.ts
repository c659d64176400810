import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const ENTRY_MARK = Buffer.from('PK\x01\x02', 'latin1');
const NAME_LENGTH_AT = 28;
const NAME_AT = 46;
/** A ZIP file lists its entries at its end. This much holds the names of some 100,000. */
const TAIL_BYTES = 16 * 1024 * 1024;

function tailOf(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const tail = Buffer.alloc(Math.min(size, TAIL_BYTES));
    readSync(descriptor, tail, 0, tail.length, size - tail.length);
    return tail;
  } finally {
    closeSync(descriptor);
  }
}

/** The paths of the entries of a ZIP file. Nothing is unpacked. */
export function pathsInArchive(file: string): string[] {
  const tail = tailOf(file);
  const paths: string[] = [];
  let at = tail.indexOf(ENTRY_MARK);
  for (; at >= 0 && at + NAME_AT < tail.length; at = tail.indexOf(ENTRY_MARK, at + 1)) {
    const end = at + NAME_AT + tail.readUInt16LE(at + NAME_LENGTH_AT);
    paths.push(tail.toString('utf8', at + NAME_AT, end).replaceAll('\\', '/'));
  }
  return paths;
}
