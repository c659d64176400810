import { join } from 'node:path';
import type { Parser, TreeCursor } from 'web-tree-sitter';
import { packageRoot } from '../../project/package-root.js';
import type { Location } from '../../diagnostics/source-file.js';
import { Node, type Origin } from './node.js';

export interface SyntaxProblem {
  readonly location: Location;
  readonly problem: string;
}

export interface Parsed {
  readonly root: Node;
  readonly problem: SyntaxProblem | undefined;
}

export type Parse = (origin: Origin) => Parsed;

/** Deeper trees would exhaust the stack of the passes that follow. */
const DEEPEST = 600;
/** A tree takes some hundred bytes for each character. */
const LONGEST = 1_000_000;

/** The grammar takes a keyword for a name wherever nothing else would fit. */
const KEYWORDS = new Set(
  `break case catch class const continue default do else enum extends false finally for if implements import
   instanceof interface new null package private protected public return static super switch this throw true try
   void while`.split(/\s+/),
);

function parseWith(parser: Parser, origin: Origin): Parsed {
  let problem: SyntaxProblem | undefined;
  const complain = (index: number, text: string): void => {
    problem ??= { location: origin.locate(index), problem: text };
  };

  function copy(cursor: TreeCursor, depth: number): Node {
    const node = new Node(cursor.nodeType, origin, cursor.startIndex, cursor.endIndex);
    if (cursor.nodeIsMissing)
      complain(node.start, `${cursor.nodeIsNamed ? 'a name' : `"${node.type}"`} is missing`);
    if (node.type === 'ERROR')
      complain(node.start, `"${node.text.split('\n')[0].slice(0, 30)}" is not expected here`);
    if (node.type.endsWith('identifier') && KEYWORDS.has(node.text))
      complain(node.start, `"${node.text}" is a keyword, and cannot be a name`);
    if (depth > DEEPEST) complain(node.start, 'it is nested too deeply');
    if (depth > DEEPEST || !cursor.gotoFirstChild()) return node;
    let comments: string[] = [];
    do {
      const field = cursor.currentFieldName;
      const named = cursor.nodeIsNamed;
      const child = copy(cursor, depth + 1);
      if (child.type.endsWith('_comment')) {
        const previous = node.children.at(-1);
        const trails = previous && !origin.text.slice(previous.end, child.start).includes('\n');
        (trails ? previous.comments : comments).push(child.text);
        continue;
      }
      if (named) [child.comments, comments] = [comments, []];
      node.append(child, field, named);
    } while (cursor.gotoNextSibling());
    node.lastComments = comments;
    if (node.type === 'labeled_statement' && node.children[1]?.type.endsWith('_declaration'))
      complain(node.start, 'a declaration cannot have a label');
    cursor.gotoParent();
    return node;
  }

  const isTooLong = origin.text.length > LONGEST;
  if (isTooLong) complain(0, 'it is longer than a million characters');
  const tree = parser.parse(isTooLong ? '' : origin.text)!;
  const cursor = tree.walk();
  const root = copy(cursor, 0);
  if (tree.rootNode.hasError) complain(0, 'it cannot be parsed');
  cursor.delete();
  tree.delete();
  return { root, problem };
}

async function load(): Promise<Parse> {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Language.load(join(packageRoot, 'dist/data/tree-sitter-java.wasm')));
  return (origin) => parseWith(parser, origin);
}

let loading: Promise<Parse> | undefined;

/** The Java parser, which is loaded when it is first needed. */
export function loadParser(): Promise<Parse> {
  return (loading ??= load());
}
