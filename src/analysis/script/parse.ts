import type { Reporter } from '../../diagnostics/reporter.js';
import type { Snippet } from '../../diagnostics/snippet.js';
import { parseScript, walk, type ParsedScript } from '../../project/script-modules.js';

/** Parses a script of a page. `text` is its code, or a stand-in of the same length. A mistake is reported. */
export function parsePageScript(
  reporter: Reporter,
  code: Snippet,
  language: 'TypeScript' | 'JavaScript',
  text = code.text,
): ParsedScript | undefined {
  const parsed = parseScript(code, language === 'TypeScript' ? 'ts' : 'js', text);
  // A handler is the body of a function.
  const error = parsed.errors.find(({ message }) => !message.includes("'return' statement"));
  if (!error) return parsed;
  const problem = error.message.replace(/\.$/, '').replace(/^[A-Z]/, (first) => first.toLowerCase());
  reporter.report('script-syntax', code.at(error.index), { language, problem });
  return undefined;
}

/** The starts of statements and names, so that stack traces, breakpoints and type errors land in the page. */
export function positionsIn({ program }: ParsedScript): number[] {
  const positions = new Set<number>();
  walk(program, (node) => {
    if (node.type === 'ImportDeclaration') return false;
    if (/^Identifier$|Statement$|Declaration$|^Literal$/.test(node.type) && node.end > node.start)
      positions.add(node.start);
    return true;
  });
  return [...positions];
}
