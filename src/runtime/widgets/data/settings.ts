import type { Component } from '../../core/component.js';
import { toText } from '../../core/convert.js';
import { Library } from '../../environment/library.js';

/** One of ZK's switches: a custom attribute of the component or an ancestor, else a library property. */
export function setting(component: Component, name: string): string {
  const key = `org.zkoss.zul.${component.tag}.${name}`;
  return toText(component.getAttribute(key, true) ?? Library.getProperty(key));
}

const TEXTS = {
  pages: 'Pages',
  page: 'Page',
  first: 'First page',
  previous: 'Previous page',
  next: 'Next page',
  last: 'Last page',
  items: 'Items',
  selectAll: 'Select all',
  details: 'Details',
  group: 'Group',
  ungroup: 'Ungroup',
  menu: 'Column menu',
  ascending: 'Sort ascending',
  descending: 'Sort descending',
  loading: 'Loading…',
  failed: 'The data could not be loaded.',
  retry: 'Try again',
};

/** A built-in text, which the library property `zulc.data.<key>` replaces. */
export function dataText(key: keyof typeof TEXTS): string {
  return Library.getProperty(`zulc.data.${key}`) ?? TEXTS[key];
}
