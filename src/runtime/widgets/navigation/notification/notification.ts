import { Component } from '../../../core/component.js';
import { track } from '../../../core/execution.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { raise } from '../../../floating/layer.js';
import { overlaysOf } from '../../../floating/overlays.js';
import { createNotice, whenDrawn } from './notice.js';

/**
 * Shows a message, beside a component or in the viewport. It goes after `duration` milliseconds.
 * Without a duration, it goes at the next click or, if it is closable, when it is closed.
 */
export function showNotification(message: unknown, closable?: boolean): void;
export function showNotification(message: unknown, reference: Component | null, closable?: boolean): void;
export function showNotification(
  message: unknown,
  type: string | null,
  reference?: Component | null,
  position?: string | null,
  duration?: number,
  closable?: boolean,
): void;
export function showNotification(
  message: unknown,
  type: string | null,
  reference: Component | null,
  x: number,
  y: number,
  duration: number,
  closable?: boolean,
): void;
export function showNotification(message: unknown, ...rest: unknown[]): void {
  const type = (typeof rest[0] === 'string' && rest[0]) || 'info';
  const position = typeof rest[2] === 'string' ? rest[2] : '';
  const reference = rest.find((each) => each instanceof Component);
  const numbers = rest.filter((each) => typeof each === 'number');
  const duration = numbers.pop() ?? 0;
  const isClosable = rest.includes(true);

  whenDrawn((page) => {
    const stops: (() => void)[] = [];
    const close = (): void => {
      for (const stop of stops.splice(0)) stop();
      element.remove();
    };
    const element = createNotice('notification', message, type, isClosable ? close : undefined);
    const anchor = numbers.length ? null : reference?.element;
    const placeBeside = async (): Promise<void> => {
      const { floatAt } = await import('../../../floating/positions.js');
      const point = numbers.length ? ([numbers[0] - scrollX, numbers[1] - scrollY] as const) : undefined;
      if (element.isConnected)
        stops.push(floatAt(element, anchor ?? null, position || 'end_center', point, 8));
      element.style.visibility = '';
    };
    overlaysOf(page).append(element);
    raise(element);
    page.onUndraw(close);
    if (anchor || numbers.length) {
      element.style.visibility = 'hidden';
      track(placeBeside());
    } else element.dataset.position = position;
    if (duration > 0) {
      const timer = setTimeout(close, duration);
      stops.push(() => clearTimeout(timer));
    } else if (!isClosable) {
      stops.push(onDismiss(() => [], close));
    }
  });
}

/** Messages beside a component, or in the viewport. */
export class Notification {
  static readonly TYPE_INFO = 'info';
  static readonly TYPE_WARNING = 'warning';
  static readonly TYPE_ERROR = 'error';
  static readonly show = showNotification;
}
