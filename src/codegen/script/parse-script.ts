import MagicString from 'magic-string';
import { parseSync } from 'oxc-parser';
import type { Snippet } from '../../diagnostics/snippet.js';
import type { Module } from '../module.js';
import { childrenOf, type AstNode } from './free-names.js';

/** A parsed script, with its text open to edits. */
export interface ParsedScript {
  readonly program: AstNode & { readonly body: AstNode[] };
  readonly text: MagicString;
}

/** Parses `text`, which is `code` or a stand-in of the same length. A mistake is reported. */
export function parseScript(
  module: Module,
  code: Snippet,
  language: 'TypeScript' | 'JavaScript',
  text = code.text,
): ParsedScript | undefined {
  const parsed = parseSync('script', text, {
    lang: language === 'TypeScript' ? 'ts' : 'js',
    sourceType: 'module',
    showSemanticErrors: true,
  });
  // A handler is the body of a function.
  const error = parsed.errors.find(({ message }) => !message.includes("'return' statement"));
  if (!error)
    return { program: parsed.program as unknown as ParsedScript['program'], text: new MagicString(text) };
  const problem = error.message.replace(/\.$/, '').replace(/^[A-Z]/, (first) => first.toLowerCase());
  module.reporter.report('script-syntax', code.at(error.labels[0]?.start ?? 0), { language, problem });
  return undefined;
}

/** Visits every node, and those below it unless `visit` gives false. */
export function walk(node: AstNode, visit: (node: AstNode) => boolean | void): void {
  if (visit(node) !== false) for (const [, child] of childrenOf(node)) walk(child, visit);
}

/** Marks statements and names, so that stack traces, breakpoints and type errors land in the page. */
export function markPositions(module: Module, code: Snippet, { program, text }: ParsedScript): void {
  walk(program, (node) => {
    if (node.type === 'ImportDeclaration') return false;
    if (/^Identifier$|Statement$|Declaration$|^Literal$/.test(node.type) && node.end > node.start)
      text.appendLeft(node.start, module.mark(code.at(node.start)));
    return true;
  });
}
