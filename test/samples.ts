const BLOCK = /^```(\w+)\n([^]*?)^```/gm;
const NAME = /^(?:<!-- |\/\/ )([\w./-]+\.\w+)(?: -->)?\n/;

/** The code blocks of a document. Those whose first line is a comment with a file's name are also given as files. */
export function samplesIn(markdown) {
  const blocks = [...markdown.matchAll(BLOCK)].map(([, language, code]) => ({
    language,
    code,
    name: NAME.exec(code)?.[1],
  }));
  return {
    blocks,
    files: Object.fromEntries(
      blocks.filter(({ name }) => name).map(({ name, code }) => [name, code.replace(NAME, '')]),
    ),
  };
}
