import { h, place } from '../../../core/dom.js';
import { execute } from '../../../core/execution.js';
import { answerText } from '../../../messages/english.js';
import { inLanguage } from '../../../messages/messages.js';
import { idOf } from '../../base/element-id.js';
import { glyph, type GlyphName } from '../../base/tool-button.js';
import { Button } from '../../essential/button/button.js';
import { Label } from '../../essential/label/label.js';
import { Window } from '../window/window.js';
import { MessageboxButton } from './messagebox-button.js';
import styles from './messagebox.css.js';

const SIGNS: Record<string, GlyphName> = {
  question: 'question',
  exclamation: 'warning',
  information: 'info',
  error: 'close',
};

export interface Question {
  message: string;
  title: string;
  icon: string;
  buttons: readonly MessageboxButton[];
  labels: readonly string[];
  focus: MessageboxButton | undefined;
  answer(button: MessageboxButton | null): unknown;
}

/** The modal window of a message box. */
export class MessageboxWindow extends Window {
  static override styles = [styles];

  readonly #question: Question;

  constructor(question: Question) {
    super(question.title, 'normal', true);
    this.#question = question;
    this.mode = 'highlighted';
    this.position = 'center';
    const message = new Label(question.message);
    message.multiline = true;
    this.appendChild(message);
    question.buttons.forEach((choice, index) => {
      const button = new Button();
      const key = choice.name.toLowerCase() as Parameters<typeof answerText>[0];
      inLanguage(() => (button.label = question.labels[index] ?? answerText(key)));
      button.sclass = 'z-messagebox-button';
      button.addEventListener('onClick', () => this.#answer(choice));
      this.appendChild(button);
      if (choice === question.focus) button.whileAttached(() => void queueMicrotask(() => button.focus()));
    });
  }

  override onClose(): unknown {
    return this.#answer(null);
  }

  protected override get dialogRole(): string {
    return 'alertdialog';
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-messagebox-window', ...super.stateClasses()];
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      const { CANCEL, NO, OK } = MessageboxButton;
      const safest = [CANCEL, NO, OK].find((button) => this.#question.buttons.includes(button));
      execute(() => this.#answer(safest ?? null), this.page);
    });
    return element;
  }

  protected override placeChildren(): void {
    const [message, ...buttons] = this.drawChildren();
    const { icon } = this.#question;
    const text = h('div', 'z-messagebox', message);
    const sign = SIGNS[icon.split('-').at(-1)!];
    const picture = icon ? [h('span', icon, sign ? glyph(sign) : '')] : [];
    this.element!.setAttribute('aria-describedby', idOf(text));
    place(this.parts.body, [
      h('div', 'z-messagebox-viewport', ...picture, text),
      h('div', 'z-messagebox-buttons', ...buttons),
    ]);
  }

  #answer(button: MessageboxButton | null): unknown {
    this.detach();
    return this.#question.answer(button);
  }
}
