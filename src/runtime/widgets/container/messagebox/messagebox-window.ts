import { h, place } from '../../../core/dom.js';
import { idOf } from '../../base/element-id.js';
import { glyph, type GlyphName } from '../../base/tool-button.js';
import { Label } from '../../essential/label/label.js';
import { MessageboxDlg, type Question } from './messagebox-dlg.js';

const SIGNS: Record<string, GlyphName> = {
  question: 'question',
  exclamation: 'warning',
  information: 'info',
  error: 'close',
};

/** The built-in window of a message box. */
export class MessageboxWindow extends MessageboxDlg {
  readonly #icon: string;

  constructor({ title, message, icon }: Question) {
    super(title, 'normal', true);
    this.#icon = icon;
    this.appendChild(Object.assign(new Label(message), { multiline: true }));
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-messagebox-window', ...super.stateClasses()];
  }

  protected override placeChildren(): void {
    const [message, ...buttons] = this.drawChildren();
    const icon = this.#icon;
    const text = h('div', 'z-messagebox', message);
    const sign = SIGNS[icon.split('-').at(-1)!];
    const picture = icon ? [h('span', icon, sign ? glyph(sign) : '')] : [];
    this.element!.setAttribute('aria-describedby', idOf(text));
    place(this.parts.body, [
      h('div', 'z-messagebox-viewport', ...picture, text),
      h('div', 'z-messagebox-buttons', ...buttons),
    ]);
  }
}
