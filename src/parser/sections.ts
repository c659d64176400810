import type { Reporter } from '../diagnostics/reporter.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { malformed } from './malformed.js';

/** A stretch of the file that is neither a tag nor plain text. */
export interface Section {
  readonly kind: 'comment' | 'cdata' | 'directive' | 'doctype';
  readonly start: number;
  readonly end: number;
}

const OPENERS = /<!--|<!\[CDATA\[|<\?|<!DOCTYPE/gi;
const DOCTYPE_PIECE = /"[^"]*"|'[^']*'|<!--[^]*?-->|[[\]>]/g;

const KINDS: Record<string, readonly [Section['kind'], closer: string, title: string]> = {
  '<!--': ['comment', '-->', 'comment'],
  '<![CDATA[': ['cdata', ']]>', 'CDATA section'],
  '<?': ['directive', '?>', 'directive'],
  '<!DOCTYPE': ['doctype', '>', 'DOCTYPE'],
};

function doctypeCloser(text: string, start: number): number {
  let isInSubset = false;
  DOCTYPE_PIECE.lastIndex = start;
  for (let piece; (piece = DOCTYPE_PIECE.exec(text));) {
    if (piece[0] === '>' && !isInSubset) return piece.index;
    if (piece[0] === '[' || piece[0] === ']') isInSubset = piece[0] === '[';
  }
  return -1;
}

/** Finds the sections, and gives the text with each blanked out, so that offsets still hold. */
export function findSections(file: SourceFile, reporter: Reporter): { sections: Section[]; blanked: string } {
  const { text } = file;
  const sections: Section[] = [];
  let blanked = '';
  OPENERS.lastIndex = 0;
  for (let opener; (opener = OPENERS.exec(text));) {
    const start = opener.index;
    const [kind, closer, title] = KINDS[opener[0].toUpperCase()];
    const at = kind === 'doctype' ? doctypeCloser(text, start) : text.indexOf(closer, OPENERS.lastIndex);
    if (at < 0) malformed(reporter, file.at(start), `This ${title} is never closed. End it with ${closer}`);
    const end = at + closer.length;
    sections.push({ kind, start, end });
    blanked += text.slice(blanked.length, start) + ' '.repeat(end - start);
    OPENERS.lastIndex = end;
  }
  return { sections, blanked: blanked + text.slice(blanked.length) };
}
