import { toText } from '../../../core/convert.js';
import { callListener, Event, type EventListener } from '../../../core/event.js';
import type { Page } from '../../../core/page.js';
import { overlayPage } from '../../../floating/overlay-host.js';
import { createDialog, type DialogTemplate } from '../window/dialog-template.js';
import { ClickEvent, MessageboxButton } from './messagebox-button.js';
import { MessageboxDlg, type Question } from './messagebox-dlg.js';
import { MessageboxWindow } from './messagebox-window.js';

type Buttons = readonly MessageboxButton[];
type ClickListener = EventListener<ClickEvent> | null;
type NumberListener = EventListener<Event<number>> | null;
type Parameters = Map<string, string> | Record<string, string> | null;
type Answer = Promise<MessageboxButton | null>;

const isListener = (value: unknown): value is EventListener =>
  typeof value === 'function' || (typeof value === 'object' && !!value && 'onEvent' in value);

/** ZK's overloads differ only in what they leave out, so the arguments are taken in order, each if it fits. */
function readArguments(rest: unknown[]) {
  const take = <Value>(fits: (value: unknown) => boolean): Value | undefined =>
    rest.length && fits(rest[0]) ? ((rest.shift() ?? undefined) as Value | undefined) : undefined;
  const isText = (value: unknown): boolean => value == null || typeof value === 'string';
  const title = take<string>(isText);
  const buttons = take<number | Buttons>(
    (value) => value == null || typeof value === 'number' || Array.isArray(value),
  );
  const labels = take<string[]>((value) => Array.isArray(value) || (value == null && rest.length > 3));
  const hasIcon = rest.length > 0 && isText(rest[0]);
  const icon = take<string>(isText) ?? (hasIcon ? '' : Messagebox.INFORMATION);
  const focus = take<unknown>(
    (value) => value == null || typeof value === 'number' || value instanceof MessageboxButton,
  );
  const listener = take<EventListener>((value) => value == null || isListener(value));
  const given = take<Parameters>(() => true);
  const parameters: Record<string, string> = given instanceof Map ? Object.fromEntries(given) : (given ?? {});
  return { title, buttons, labels, icon, focus, listener, parameters };
}

function createWindow(question: Question, page: Page, parameters: Record<string, string>): MessageboxDlg {
  const { message, title, icon, buttons } = question;
  const arg = {
    ...parameters,
    message,
    title,
    icon,
    ...Object.fromEntries(buttons.map(({ name, id }) => [name, id])),
  };
  const wanted = 'a <window use="org.zkoss.zul.impl.MessageboxDlg">';
  const { template } = Messagebox;
  const dialog = template
    ? createDialog(template, page, arg, MessageboxDlg, wanted)
    : new MessageboxWindow(question);
  dialog.ask(question, dialog.getFellowIfAny('buttons') ?? dialog);
  dialog.page = page;
  return dialog;
}

/** A modal message with buttons. The answer comes to a listener, and as a promise. */
export class Messagebox {
  static readonly OK = 1;
  static readonly CANCEL = 2;
  static readonly YES = 16;
  static readonly NO = 32;
  static readonly ABORT = 256;
  static readonly RETRY = 512;
  static readonly IGNORE = 1024;
  static readonly ON_OK = 'onOK';
  static readonly ON_CANCEL = 'onCancel';
  static readonly ON_YES = 'onYes';
  static readonly ON_NO = 'onNo';
  static readonly ON_ABORT = 'onAbort';
  static readonly ON_RETRY = 'onRetry';
  static readonly ON_IGNORE = 'onIgnore';
  static readonly QUESTION = 'z-messagebox-icon z-messagebox-question';
  static readonly EXCLAMATION = 'z-messagebox-icon z-messagebox-exclamation';
  static readonly INFORMATION = 'z-messagebox-icon z-messagebox-information';
  static readonly ERROR = 'z-messagebox-icon z-messagebox-error';
  static readonly NONE = '';
  static readonly Button = MessageboxButton;
  static readonly ClickEvent = ClickEvent;

  /** The page that message boxes are built from. Null is the built-in one. */
  static template: DialogTemplate = null;

  static setTemplate(template: DialogTemplate): void {
    Messagebox.template = template;
  }

  /** With buttons as flags, such as `Messagebox.YES | Messagebox.NO`, the answer is a flag, or -1 for none. */
  static show(
    message: unknown,
    title?: string | null,
    buttons?: number,
    icon?: string | null,
    listener?: NumberListener,
  ): Promise<number>;
  static show(
    message: unknown,
    title: string | null,
    buttons: number,
    icon: string | null,
    focus: number,
    listener?: NumberListener,
  ): Promise<number>;
  /** With an array of `Messagebox.Button`, the answer is one of them, or null for none. */
  static show(message: unknown, buttons: Buttons, listener?: ClickListener): Answer;
  static show(
    message: unknown,
    title: string | null,
    buttons: Buttons,
    icon?: string | null,
    listener?: ClickListener,
  ): Answer;
  static show(
    message: unknown,
    title: string | null,
    buttons: Buttons,
    icon: string | null,
    focus: MessageboxButton | null,
    listener?: ClickListener,
  ): Answer;
  static show(
    message: unknown,
    title: string | null,
    buttons: Buttons,
    labels: readonly string[] | null,
    icon?: string | null,
    focus?: MessageboxButton | null,
    listener?: ClickListener,
    parameters?: Parameters,
  ): Answer;
  static show(message: unknown, ...rest: unknown[]): Promise<unknown> {
    const { title, buttons, labels, icon, focus, listener, parameters } = readArguments(rest);
    const hasFlags = typeof buttons !== 'object';
    const choices = hasFlags
      ? MessageboxButton.values().filter(({ id }) => id & (buttons || Messagebox.OK))
      : buttons;
    const page = overlayPage();
    let resolve: (answer: unknown) => void;
    const answered = new Promise((settle) => (resolve = settle));
    const question: Question = {
      message: toText(message),
      title: title || page.title || 'zulc',
      icon,
      buttons: choices,
      labels: labels ?? [],
      focus: choices.find((button) => button === focus || button.id === focus),
      answer(button) {
        const name = button?.event ?? 'onClose';
        const event = hasFlags
          ? new Event(name, dialog, button?.id ?? -1)
          : new ClickEvent(name, dialog, button);
        resolve(event.data);
        return listener && callListener(listener, event);
      },
    };
    const dialog = createWindow(question, page, parameters);
    if (parameters.width)
      dialog.width = /^\d+$/.test(parameters.width) ? `${parameters.width}px` : parameters.width;
    if (parameters.sclass) dialog.sclass = parameters.sclass;
    return answered;
  }
}

/** Shows a message in a message box. It returns at once. */
export function alert(message: unknown): void {
  void Messagebox.show(message);
}
