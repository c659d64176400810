/** Numbers from 0 to 1 that are the same for the same seed. */
export function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** `text` after a few cuts, copies and insertions of `signs`. */
export function mutate(random, text, signs) {
  const below = (limit) => Math.floor(random() * limit);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const [at, from] = [below(text.length), below(text.length)];
    const inserted = ['', signs[below(signs.length)], text.slice(from, from + below(12))][below(3)];
    text = text.slice(0, at) + inserted + text.slice(at + below(inserted ? 2 : 6));
  }
  return text;
}
