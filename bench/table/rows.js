const WORDS = [
  ['quiet', 'bright', 'heavy', 'narrow', 'early', 'plain', 'rough'],
  ['amber', 'teal', 'olive', 'slate', 'coral'],
  ['kettle', 'ladder', 'window', 'barrel', 'pencil', 'lantern'],
];
let lastId = 0;

/** The same rows for every contender, in the same order. */
export function makeRows(count) {
  return Array.from({ length: count }, () => {
    const id = ++lastId;
    return { id, label: WORDS.map((words) => words[id % words.length]).join(' ') };
  });
}

export const BUTTONS = ['run', 'runLots', 'add', 'update', 'clear', 'swap'];
