import { sheetsChanged } from '../core/styles.js';
import type { PreferenceValues } from './preference-values.js';

const DENSITIES = {
  compact: { 'control-height': '26px', space: '5px', 'font-size': '13px', 'line-height': '18px' },
  touch: { 'control-height': '44px', space: '11px', 'font-size': '16px', 'line-height': '24px' },
};

let applied: string[] = [];
let hasChosenSheet = false;
const chosen = new WeakMap<HTMLLinkElement, boolean>();

function variablesFor({ density, fontSize, colors }: PreferenceValues): Record<string, string> {
  const sizes = density && DENSITIES[density];
  const line = fontSize && Math.round((fontSize * 10) / 7);
  const room = sizes ? parseInt(sizes['control-height']) - parseInt(sizes['line-height']) : 12;
  return {
    ...sizes,
    ...(line && {
      'font-size': `${fontSize}px`,
      'line-height': `${line}px`,
      'control-height': `${line + room}px`,
    }),
    ...colors,
  };
}

/** Shows the preferences that are CSS variables or a choice among the document's titled style sheets. */
export function applyAppearance(values: PreferenceValues): void {
  if (!globalThis.document) return;
  const { style } = document.documentElement;
  const variables = variablesFor(values);
  for (const name of applied) style.removeProperty(`--z-${name}`);
  applied = Object.keys(variables);
  for (const name of applied) style.setProperty(`--z-${name}`, variables[name]);
  sheetsChanged();

  hasChosenSheet ||= !!values.styleSheet;
  for (const link of hasChosenSheet
    ? document.querySelectorAll<HTMLLinkElement>('link[rel~=stylesheet][title]')
    : []) {
    const isOff = values.styleSheet ? link.title !== values.styleSheet : link.relList.contains('alternate');
    if (chosen.get(link) === isOff) continue;
    chosen.set(link, isOff);
    // Chromium heeds an alternate sheet only after it was disabled once.
    link.disabled = true;
    link.disabled = isOff;
  }
}
