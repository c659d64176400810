// The names of ZK's client engine, which the compiler checks scripts against too.

/** The globals of ZK's client engine that are not here. */
export const MISSING_GLOBALS = /^(?:zkmax|zkex|zhtml|zFlex|zKeys|zjq|msgzk|msgzul)$/;

/** The members of its other globals that are. */
export const MEMBERS = {
  zk: [
    '$',
    '$void',
    'Desktop',
    'Event',
    'Widget',
    'afterLoad',
    'afterMount',
    'afterResize',
    'ajaxURI',
    'augment',
    'copy',
    'currentFocus',
    'error',
    'load',
    'loadCSS',
    'loadScript',
    'log',
    'override',
    'parseFloat',
    'parseInt',
  ],
  zAu: ['processing', 'send', 'sendAhead'],
  zUtl: ['decodeXML', 'destroyProgressbox', 'encodeXML', 'fireSized', 'go', 'now', 'progressbox'],
  zWatch: ['fire', 'fireDown', 'listen', 'unlisten'],
} as const;

export type MembersOf<Global extends keyof typeof MEMBERS> = Record<
  (typeof MEMBERS)[Global][number],
  unknown
>;

/** The DOM's events by the word that ZK's `on…` events and `do…_` methods have for them. */
export const DOM_EVENTS: Readonly<Record<string, string>> = {
  Click: 'click',
  DoubleClick: 'dblclick',
  RightClick: 'contextmenu',
  Focus: 'focusin',
  Blur: 'focusout',
  Paste: 'paste',
  ...Object.fromEntries(
    'KeyDown KeyUp KeyPress MouseDown MouseUp MouseMove MouseOver MouseOut MouseEnter MouseLeave'
      .split(' ')
      .map((word) => [word, word.toLowerCase()]),
  ),
};

/** The DOM event that a widget's method, such as `doClick_`, handles. */
export function domEventOf(method: string): string | undefined {
  return DOM_EVENTS[/^do([A-Z]\w+)_$/.exec(method)?.[1] ?? ''];
}

/** Whether a method is one with which ZK's widgets draw themselves, so that nothing here would call an override. */
export function isInternal(method: string): boolean {
  return /^_|_$|^redraw$/.test(method) && !/^(?:un)?bind_$/.test(method) && !domEventOf(method);
}
