import { compareFunction } from './comparator.js';
import type { Comparator } from './comparator.js';
import { elementsOf } from './list-model.js';
import type { ListModel, ListSubModel } from './list-model.js';
import { ListModelList } from './list-model-list.js';
import type { MapEntry } from './map-entry.js';

export const MAX_SUGGESTIONS = 15;

/** Empty text matches nothing, so that a long list is not shown whole. */
export function startsWithText(text: unknown, item: unknown): boolean {
  const prefix = String(text ?? '');
  return prefix !== '' && String(item ?? '').startsWith(prefix);
}

type Matcher<E> = ((text: string, item: E) => number) | { compare(text: string, item: E): number };

export const ListModels = {
  /** 0 when the element starts with the text. */
  STRING_COMPARATOR: (text: unknown, item: unknown): number => (startsWithText(text, item) ? 0 : 1),

  /** 0 when the entry's value starts with the text. */
  MAP_COMPARATOR: (text: unknown, entry: unknown): number =>
    startsWithText(text, (entry as MapEntry).value) ? 0 : 1,

  /**
   * A view of `model` that offers a combobox at most `maxCount` elements: those for which
   * `matcher(typedText, element)` is 0. Elements and selection remain those of `model`.
   */
  toListSubModel<E, M extends ListModel<E> = ListModel<E>>(
    model: M & ListModel<E>,
    matcher?: Matcher<E>,
    maxCount = MAX_SUGGESTIONS,
  ): M & ListSubModel<E> {
    const fallback = 'innerMap' in model ? ListModels.MAP_COMPARATOR : ListModels.STRING_COMPARATOR;
    const compare = compareFunction((matcher ?? fallback) as Comparator<unknown>);
    function getSubModel(text: unknown, count: number): ListModel<E> {
      const matches = elementsOf(model).filter((item) => compare(text, item) === 0);
      return new ListModelList(matches.slice(0, count < 0 ? maxCount : count));
    }
    return new Proxy(model, {
      has: (target, name) => name === 'getSubModel' || name in target,
      set: (target, name, value) => Reflect.set(target, name, value),
      get(target, name) {
        const member: unknown = name === 'getSubModel' ? getSubModel : Reflect.get(target, name);
        return typeof member === 'function' && name !== 'constructor' ? member.bind(target) : member;
      },
    }) as M & ListSubModel<E>;
  },
};
