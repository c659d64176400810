import { findComponent, findWidget } from './find-widget.js';
import { currentElement } from './widget-members.js';

function elementOf(query: unknown): HTMLElement | null {
  const given: unknown = Reflect.get(Object(query), 'jquery') ? Reflect.get(Object(query), 0) : query;
  if (given instanceof HTMLElement) return given;
  const component = findComponent(given);
  return component && currentElement(component);
}

/** `zk(node)`: ZK's additions to what jQuery can do with an element. */
export function nodeTools(query: unknown): object {
  const element = elementOf(query);
  const input = element as HTMLInputElement | null;
  return {
    $: () => findWidget(element),
    focus: () => element?.focus(),
    select: () => input?.select(),
    isVisible: () => !!element && element.style.display !== 'none' && !element.hidden,
    isRealVisible: () => !!element?.checkVisibility(),
    scrollIntoView: () => element?.scrollIntoView({ block: 'nearest' }),
    scrollTo: () => element?.scrollIntoView(),
    getSelectionRange: () => [input?.selectionStart ?? 0, input?.selectionEnd ?? 0],
    setSelectionRange: (start: number, end = start) => input?.setSelectionRange(start, end),
    offsetWidth: () => element?.offsetWidth,
    offsetHeight: () => element?.offsetHeight,
    revisedOffset() {
      const { x = 0, y = 0 } = element?.getBoundingClientRect() ?? {};
      return [x + scrollX, y + scrollY];
    },
  };
}
