import type { Component } from '../../../core/component.js';
import { execute } from '../../../core/execution.js';
import { answerText } from '../../../messages/english/answer.js';
import { inLanguage } from '../../../messages/messages.js';
import { Button } from '../../essential/button/button.js';
import { Window } from '../window/window.js';
import { MessageboxButton } from './messagebox-button.js';
import styles from './messagebox.css.js';

export interface Question {
  message: string;
  title: string;
  icon: string;
  buttons: readonly MessageboxButton[];
  labels: readonly string[];
  focus: MessageboxButton | undefined;
  answer(button: MessageboxButton | null): unknown;
}

/** A button that a template places itself. */
class AnswerButton extends Button {
  /** The flag of its answer, such as `Messagebox.YES`. */
  identity = 0;
}

function answerButtonsIn(parent: Component): AnswerButton[] {
  return parent.children.flatMap((child) => (child instanceof AnswerButton ? child : answerButtonsIn(child)));
}

/** One answer stands out: the one that goes ahead. After a warning, going ahead is the dangerous choice. */
function kindOf(choice: MessageboxButton, { buttons, icon }: Question): Button['kind'] {
  const { YES, OK, RETRY, CANCEL } = MessageboxButton;
  const main = [YES, OK, RETRY].find((button) => buttons.includes(button));
  if (buttons.length === 1) return 'primary';
  if (choice === main) return main !== RETRY && /exclamation|error/.test(icon) ? 'danger' : 'primary';
  return choice === CANCEL && buttons.length > 2 ? 'quiet' : 'secondary';
}

/** The window of a message box. The root of a template for `Messagebox.setTemplate` uses this class. */
export class MessageboxDlg extends Window {
  static override styles = [styles];
  static readonly Button: typeof Button = AnswerButton;

  #question: Question | undefined;

  /** @internal Shows it, with a button in `holder` for each answer that has none. */
  ask(question: Question, holder: Component): void {
    const placed = answerButtonsIn(this);
    this.#question = question;
    this.mode = 'highlighted';
    question.buttons.forEach((choice, index) => {
      const button =
        placed.find(({ identity }) => Number(identity) === choice.id) ??
        Object.assign(new Button(), { kind: kindOf(choice, question) });
      const key = choice.name.toLowerCase() as Parameters<typeof answerText>[0];
      if (!button.label) inLanguage(() => (button.label = question.labels[index] ?? answerText(key)));
      button.sclass ||= String(holder.getAttribute('button.sclass', true) ?? 'z-messagebox-button');
      button.addEventListener('onClick', () => this.#answer(choice));
      button.parent ??= holder;
      if (choice === question.focus) button.whileAttached(() => void queueMicrotask(() => button.focus()));
    });
  }

  override onClose(): unknown {
    return this.#answer(null);
  }

  protected override get dialogRole(): string {
    return 'alertdialog';
  }

  protected override createElement(): HTMLElement {
    const element = super.createElement();
    element.addEventListener('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      const { CANCEL, NO, OK } = MessageboxButton;
      const safest = [CANCEL, NO, OK].find((button) => this.#question?.buttons.includes(button));
      execute(() => this.#answer(safest ?? null), this.page);
    });
    return element;
  }

  #answer(button: MessageboxButton | null): unknown {
    this.detach();
    return this.#question?.answer(button);
  }
}
