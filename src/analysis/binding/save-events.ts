import type { Target } from '../attributes/property.js';

/** The events after which a component has a new value for a property. */
const SAVE_EVENTS = new Map([
  ['value', ['onChange', 'onScroll']],
  ...[
    'text',
    'rawValue',
    'rating',
    'color',
    'valueInLocalDate',
    'valueInLocalTime',
    'valueInLocalDateTime',
    'valueInZonedDateTime',
    'activeIndex',
  ].map((name): [string, string[]] => [name, ['onChange']]),
  ...['selectedItem', 'selectedItems', 'selectedIndex', 'selectedTab', 'selectedObjects', 'selected'].map(
    (name): [string, string[]] => [name, ['onSelect', 'onCheck']],
  ),
  ['startValue', ['onRangeValueChange']],
  ['endValue', ['onRangeValueChange']],
  ['checked', ['onCheck']],
  ['indeterminate', ['onCheck']],
  ['opened', ['onOpen']],
  ['open', ['onOpen']],
  ['curpos', ['onScroll']],
  ['activePage', ['onPaging']],
  ['zoom', ['onZoom', 'onMapZoom']],
  ['rotation', ['onRotate']],
  ['mapType', ['onMapTypeChange']],
  ...['lat', 'lng'].map((name): [string, string[]] => [name, ['onMapMove', 'onMapDrop', 'onCenterChange']]),
  ...['x', 'y', 'w', 'h'].map((name): [string, string[]] => [name, ['onChange']]),
  ['maximized', ['onMaximize']],
  ['minimized', ['onMinimize']],
  ['sortDirection', ['onSort']],
  ['left', ['onMove']],
  ['top', ['onMove']],
]);

/** The event at which a property of a component is saved, if there is one. */
export function saveEventsOf({ entry, others, saveEvents }: Target, name: string): string[] {
  const declared = saveEvents?.get(name);
  if (declared) return declared;
  const events =
    SAVE_EVENTS.get(name) ?? (others === 'assigned' && !entry?.properties[name] ? ['onChange'] : []);
  if (!entry || others !== 'refused') return events.slice(0, 1);
  return events.filter((event) => entry.events.includes(event)).slice(0, 1);
}
