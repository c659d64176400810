import { setAttribute } from './dom.js';

interface Loans {
  readonly original: string | null;
  readonly values: Set<{ value: unknown }>;
}

const loansOf = new WeakMap<Element, Map<string, Loans>>();

/** Sets an attribute of an element that is not ours, until the returned function is called. Of several pages, the last wins. */
export function lendAttribute(element: Element, name: string, value: unknown): () => void {
  const all = loansOf.get(element) ?? new Map<string, Loans>();
  const loans = all.get(name) ?? { original: element.getAttribute(name), values: new Set() };
  const loan = { value };
  loansOf.set(element, all.set(name, loans));
  loans.values.add(loan);
  setAttribute(element, name, value);
  return () => {
    if (!loans.values.delete(loan)) return;
    const last = [...loans.values].at(-1);
    if (!last) all.delete(name);
    setAttribute(element, name, last ? last.value : loans.original);
  };
}
