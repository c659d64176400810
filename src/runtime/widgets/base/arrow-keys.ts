/** The item that an arrow key, Home or End leads to from `current`. It wraps around at the ends. */
export function itemForKey<Item>(
  event: KeyboardEvent,
  items: readonly Item[],
  current: Item,
  isVertical: boolean,
): Item | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return undefined;
  const [back, forward] = isVertical ? ['ArrowUp', 'ArrowDown'] : sidewaysKeys(event);
  const index = items.indexOf(current);
  const targets: Record<string, number> = {
    [back]: Math.max(index, 0) - 1,
    [forward]: (index + 1) % items.length,
    Home: 0,
    End: -1,
  };
  if (!(event.key in targets)) return undefined;
  event.preventDefault();
  return items.at(targets[event.key]);
}

/** The keys for back and forward in the direction of writing. */
export function sidewaysKeys(event: KeyboardEvent): [back: string, forward: string] {
  return (event.target as Element).matches(':dir(rtl)')
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];
}
