import { h } from '../../core/dom.js';
import { controlText } from '../../messages/english/control.js';
import { inLanguage } from '../../messages/messages.js';

const SVG = 'http://www.w3.org/2000/svg';

/** The strokes of the small signs in title bars and menus, on a square of 16. */
const GLYPHS = {
  close: 'M4 4l8 8M12 4l-8 8',
  minimize: 'M3.5 12h9',
  maximize: 'M3.5 3.5h9v9h-9z',
  restore: 'M3 6h7v7H3zM6 3h7v7',
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  left: 'M10 4L6 8l4 4',
  right: 'M6 4l4 4-4 4',
  check: 'M3 8.5l3.5 3.5L13 5',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  more: 'M3 8h.5M7.75 8h.5M12.5 8h.5',
  info: 'M8 7.5V12M8 4v.2',
  warning: 'M8 4v4.5M8 12v-.2',
  question: 'M5.5 6a2.5 2.5 0 1 1 3.7 2.2Q8 8.8 8 10M8 12.5v.2',
};

export type GlyphName = keyof typeof GLYPHS;
type ToolLabel = Parameters<typeof controlText>[0];

/** A small sign in the colour of the text. Its CSS is `tool-button.css`. */
export function glyph(name: GlyphName): SVGElement {
  const image = document.createElementNS(SVG, 'svg');
  const path = document.createElementNS(SVG, 'path');
  image.setAttribute('class', `z-glyph z-glyph-${name}`);
  image.setAttribute('viewBox', '0 0 16 16');
  image.ariaHidden = 'true';
  path.setAttribute('d', GLYPHS[name]);
  image.append(path);
  return image;
}

/** A button that shows only a sign. */
export function toolButton(
  className: string,
  sign: GlyphName,
  label: ToolLabel,
  press: () => void,
): HTMLButtonElement {
  const button = h('button', `z-tool ${className}`);
  button.type = 'button';
  button.onclick = press;
  relabel(button, sign, label);
  return button;
}

export function relabel(button: HTMLElement, sign: GlyphName, label: ToolLabel): void {
  inLanguage(() => (button.title = button.ariaLabel = controlText(label)));
  if (!button.querySelector(`.z-glyph-${sign}`)) button.replaceChildren(glyph(sign));
}
