import { Component } from '../../core/component.js';
import { uiError } from '../../core/errors.js';
import { execute } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import type { HtmlBasedComponent } from '../../core/html-based-component.js';
import { idOf } from '../base/element-id.js';
import type { Popup } from '../navigation/popup/popup.js';

type Kind = 'popup' | 'context' | 'tooltip';
type Options = Partial<Record<'position' | 'x' | 'y' | 'delay' | 'type', string>>;

const TOOLTIP_DELAY = 800;
/** Time for the pointer to cross from the component to its tooltip. */
const LEAVE_DELAY = 100;
const handled = new WeakSet<Event>();

/** Reads `id, position, name=value, …`. */
function parse(value: Component | string | null): { id: string; options: Options } {
  const [id, ...rest] = typeof value === 'string' ? value.trim().split(/\s*,\s*/) : [''];
  const entries = rest.map((part) => (part.includes('=') ? part.split(/\s*=\s*/) : ['position', part]));
  return { id, options: Object.fromEntries(entries) };
}

/** A coordinate: a number, or `(zk.currentPointer[0] + 10)`. */
function coordinate(text: string | undefined, pointer: number, scrolled: number): number {
  if (!text) return pointer;
  const relative = /currentPointer\[\d]\s*(?:([+-])\s*(\d+))?/.exec(text);
  return relative
    ? pointer + Number(relative[1] ? relative[1] + relative[2] : 0)
    : parseFloat(text) - scrolled;
}

function open(component: HtmlBasedComponent, kind: Kind, pointer: MouseEvent | null): Popup {
  const value = component[kind];
  const { id, options } = parse(value);
  const popup = (value instanceof Component ? value : component.getFellowIfAny(id, true)) as Popup | null;
  if (!popup?.openFor)
    throw uiError(`${kind}="${id}" names no popup or menupopup in reach of this ${component.tag}`);
  const isToggle = options.type === 'toggle';
  if (isToggle && popup.visible) popup.dismiss();
  else {
    const hasPoint = pointer || options.x;
    popup.openFor({
      reference: component,
      position:
        options.position ??
        (!hasPoint ? 'after_start' : kind === 'tooltip' && !options.x ? 'after_pointer' : 'at_pointer'),
      point: hasPoint
        ? [
            coordinate(options.x, pointer?.clientX ?? 0, scrollX),
            coordinate(options.y, pointer?.clientY ?? 0, scrollY),
          ]
        : undefined,
      opener: isToggle ? component.element : null,
      role: kind === 'tooltip' ? 'tooltip' : undefined,
      takesFocus: kind !== 'tooltip' && (!pointer || popup.tag === 'menupopup'),
      isByUser: true,
    });
  }
  return popup;
}

function watchTooltip(component: HtmlBasedComponent, element: HTMLElement): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pointer: MouseEvent | null = null;
  let shown: Popup | undefined;
  const later = (task: () => void, delay: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => execute(task, component.page), delay);
  };
  const isShown = (): boolean => !!shown?.visible && shown.reference === component;
  const hide = (): void => {
    if (isShown()) shown!.dismiss();
  };
  const leave = (): void => later(hide, LEAVE_DELAY);
  const show = (): void => {
    if (isShown() || !component.tooltip) return;
    shown = open(component, 'tooltip', pointer);
    const tip = shown.drawElement();
    tip.onpointerenter = () => clearTimeout(timer);
    tip.onpointerleave = leave;
    element.setAttribute('aria-describedby', idOf(tip));
  };
  const enter = (event: Event): void => {
    if (!component.tooltip) return;
    if (handled.has(event)) return leave();
    handled.add(event);
    later(show, Number(parse(component.tooltip).options.delay ?? TOOLTIP_DELAY));
  };
  element.addEventListener('pointermove', (event) => (pointer = event));
  element.addEventListener('pointerover', (event) => {
    pointer = event;
    enter(event);
  });
  element.addEventListener('focusin', (event) => {
    if (element.matches(':hover') || !(event.target as Element).matches(':focus-visible')) return;
    pointer = null;
    enter(event);
  });
  element.addEventListener('pointerleave', leave);
  element.addEventListener('focusout', () => element.matches(':hover') || leave());
  component.onUndraw(() => {
    clearTimeout(timer);
    if (isShown()) shown!.close();
  });
}

/** Opens the popups that `popup`, `context` and `tooltip` name. The innermost component that names one wins. */
export const popups: Feature = oncePerElement((owner, element) => {
  const component = owner as HtmlBasedComponent;
  const respond = (kind: Kind) => (event: MouseEvent) => {
    const floating = (event.target as Element).closest('[popover]');
    const isInOwnPopup = floating !== element && element.contains(floating);
    if (!component[kind] || handled.has(event) || isInOwnPopup) return;
    handled.add(event);
    if (kind === 'context') event.preventDefault();
    const isByKeyboard = kind === 'popup' && !event.detail;
    execute(() => void open(component, kind, isByKeyboard ? null : event), component.page);
  };
  element.addEventListener('click', respond('popup'));
  element.addEventListener('contextmenu', respond('context'));
  watchTooltip(component, element);
});
