import type { Component } from '../../core/component.js';
import { toText } from '../../core/convert.js';
import { Library } from '../../core/library-properties.js';

/** One of ZK's switches: a custom attribute of the component or an ancestor, else a library property. */
export function setting(component: Component, name: string): string {
  const key = `org.zkoss.zul.${component.tag}.${name}`;
  return toText(component.getAttribute(key, true) ?? Library.getProperty(key));
}
