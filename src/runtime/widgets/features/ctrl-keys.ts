import { uiError } from '../../core/errors.js';

/** A key code, and the modifiers as the bits of `MouseEvent.keys`. */
export type Keystroke = readonly [keyCode: number, modifiers: number];

const MODIFIERS: Record<string, number> = { '@': 1, '^': 2, $: 4, '%': 8 };
const NAMED: Record<string, number> = {
  bak: 8,
  tab: 9,
  space: 32,
  pgup: 33,
  pgdn: 34,
  end: 35,
  home: 36,
  left: 37,
  up: 38,
  right: 39,
  down: 40,
  ins: 45,
  del: 46,
};
const BEFORE_F1 = 111;

/** Reads `ctrlKeys`, such as `^s@#left#f2`. */
export function parseCtrlKeys(text: string): Keystroke[] {
  const strokes = text.toLowerCase().matchAll(/([@^$%]*)(?:#(\w+)|(\w))|[^\s,;]/g);
  return Array.from(strokes, ([whole, signs = '', name = '', character]) => {
    const functionKey = /^f([1-9]|1[0-2])$/.exec(name);
    const named = functionKey ? BEFORE_F1 + Number(functionKey[1]) : NAMED[name];
    const keyCode = character && signs ? character.toUpperCase().charCodeAt(0) : named;
    if (!keyCode)
      throw uiError(`"${whole}" in ctrlKeys="${text}" is not a key: write it like ^s, @1, $#up or #f2`);
    return [keyCode, [...signs].reduce((bits, sign) => bits | MODIFIERS[sign], 0)];
  });
}
