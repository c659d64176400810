import { Snippet } from '../../diagnostics/snippet.js';

/** The code of a value, such as a function without a name, in a form that is also a statement. */
export function asExpression(code: Snippet): Snippet {
  const inner = code.slice(0, code.text.replace(/[\s;]+$/, '').length);
  const sign = (text: string, index: number): Snippet =>
    new Snippet(code.file, text, [[0, code.at(index).offset]]);
  return sign('(', 0).concat(inner).concat(sign('\n)', inner.text.length));
}
