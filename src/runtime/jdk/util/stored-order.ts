import type { StoredForm } from '../../core/stored-form.js';

/** What the session keeps of a sorted collection. A lambda cannot be kept, so the collection then comes back as the kind `unsorted`. */
export function storedInOrder(
  kind: string,
  unsorted: string,
  comparator: unknown,
  content: object,
): StoredForm {
  if (typeof comparator !== 'function') return { kind: `java.${kind}`, value: comparator, content };
  const loss = `a ${kind} whose comparator is no instance of a class keeps its order, but stops sorting`;
  return { kind: `java.${unsorted}`, content, loss };
}
