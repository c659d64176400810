import { inputMessage } from '../../../messages/english/input.js';
import { h } from '../../../core/dom.js';

const HUES = [0, 28, 48, 95, 150, 185, 215, 265, 320];
const LIGHTNESSES = [0.9, 0.76, 0.62, 0.5, 0.38, 0.24];
const COLUMNS = HUES.length + 1;

function hexOf(hue: number, saturation: number, lightness: number): string {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channels = [0, 8, 4].map((shift) => {
    const sector = (shift + hue / 30) % 12;
    const level = lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(level * 255)
      .toString(16)
      .padStart(2, '0');
  });
  return `#${channels.join('')}`;
}

/** A palette, a field for a color's code, and the system's picker. `final` is false while the user may go on. */
export function createColorPicker(
  current: string,
  pick: (color: string, final: boolean) => void,
): HTMLElement {
  const colors = LIGHTNESSES.flatMap((lightness, row) => [
    hexOf(0, 0, 1 - row / (LIGHTNESSES.length - 1)),
    ...HUES.map((hue) => hexOf(hue, 0.85, lightness)),
  ]);
  const start = Math.max(0, colors.indexOf(current.toLowerCase()));
  const swatches = colors.map((color, index) => {
    const swatch = h('button', 'z-colorpalette-color');
    Object.assign(swatch, { type: 'button', title: color, tabIndex: index === start ? 0 : -1 });
    swatch.style.background = color;
    swatch.onclick = () => pick(color, true);
    swatch.onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS }[event.key];
      if (!step || event.altKey) return;
      event.preventDefault();
      const next = swatches[index + step] ?? swatch;
      swatch.tabIndex = -1;
      next.tabIndex = 0;
      next.focus();
    };
    return swatch;
  });

  const code = h('input', 'z-field z-colorpalette-input');
  const system = h('input', 'z-field z-colorpicker');
  Object.assign(code, { value: current, maxLength: 7, spellcheck: false, ariaLabel: '#RRGGBB' });
  Object.assign(system, { type: 'color', value: current, ariaLabel: inputMessage('color') });
  const takeCode = (final: boolean): void => {
    const digits = /^#?([\da-f]{6})$/i.exec(code.value.trim())?.[1];
    code.ariaInvalid = digits ? null : 'true';
    if (digits) pick((system.value = `#${digits.toLowerCase()}`), final);
  };
  code.onchange = () => takeCode(false);
  code.onkeydown = (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    event.stopPropagation();
    takeCode(true);
  };
  system.onchange = () => pick((code.value = system.value), false);
  return h('div', 'z-colorpalette', ...swatches, code, system);
}
