import { h } from '../../../core/dom.js';
import { raise } from '../../../floating/layer.js';
import { overlaysOf } from '../../../floating/overlays.js';
import { createNotice, whenDrawn } from './notice.js';

/** Adds an element to those at a position of the viewport, until the returned function is called. */
export function stackNotice(element: HTMLElement, position: string, duration = 0): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const remove = (): void => {
    const stack = element.parentElement;
    clearTimeout(timer);
    element.remove();
    if (!stack?.firstChild) stack?.remove();
  };
  whenDrawn((page) => {
    const overlays = overlaysOf(page);
    const stack =
      overlays.querySelector<HTMLElement>(
        `:scope > .z-toast-stack[data-position="${CSS.escape(position)}"]`,
      ) ?? h('div', 'z-toast-stack');
    stack.dataset.position = position;
    stack.append(element);
    if (!stack.isConnected) overlays.append(stack);
    raise(stack);
    page.onUndraw(remove);
    if (duration > 0) timer = setTimeout(remove, duration);
  });
  return remove;
}

export function showToast(
  message: unknown,
  type?: string | null,
  position?: string | null,
  duration = 0,
  closable = false,
): void {
  if (typeof document === 'undefined') return;
  const element = createNotice('toast', message, type || 'info', closable ? () => remove() : undefined);
  const remove = stackNotice(element, position || 'top_center', duration > 0 || closable ? duration : 5000);
  if (!closable) element.onclick = remove;
}

/** Short messages that stack at an edge of the viewport. */
export class Toast {
  static readonly TYPE_INFO = 'info';
  static readonly TYPE_SUCCESS = 'success';
  static readonly TYPE_WARNING = 'warning';
  static readonly TYPE_ERROR = 'error';

  /** Without a duration, a toast goes after five seconds or, if it is closable, when it is closed. */
  static show(message: unknown, closable?: boolean): void;
  static show(
    message: unknown,
    type: string | null,
    position?: string | null,
    duration?: number,
    closable?: boolean,
  ): void;
  static show(
    message: unknown,
    type?: string | boolean | null,
    position?: string | null,
    duration?: number,
    closable?: boolean,
  ): void {
    if (typeof type === 'boolean') showToast(message, null, null, 0, type);
    else showToast(message, type, position, duration, closable);
  }
}
