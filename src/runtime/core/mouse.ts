import { componentOf, type Component } from './component.js';
import { Event } from './event.js';
import { fire } from './execution.js';

type Pointer = globalThis.MouseEvent;

/** The modifier keys and the button of a DOM event, as the bits of `MouseEvent.keys`. */
export function keysOf(source: Pointer | KeyboardEvent): number {
  const button = 'button' in source ? [256, 1024, 512][source.button] : 0;
  return +source.altKey | (+source.ctrlKey << 1) | (+source.shiftKey << 2) | (+source.metaKey << 3) | button;
}

/** A click or a move of the pointer. `x` and `y` count from the component's corner. */
export class MouseEvent extends Event {
  static readonly ALT_KEY = 1;
  static readonly CTRL_KEY = 2;
  static readonly SHIFT_KEY = 4;
  static readonly META_KEY = 8;
  static readonly LEFT_CLICK = 256;
  static readonly RIGHT_CLICK = 512;
  static readonly MIDDLE_CLICK = 1024;

  x = 0;
  y = 0;
  pageX = 0;
  pageY = 0;
  keys = 0;
  /** The id of the area that was clicked, in an image map or a chart. */
  area: string | null = null;
  /** That area itself. */
  declare areaComponent?: Component;

  /** Takes the position and the keys from a DOM event. */
  from(source: Pointer): this {
    const box = this.target?.element?.getBoundingClientRect();
    this.x = Math.round(source.clientX - (box?.x ?? 0));
    this.y = Math.round(source.clientY - (box?.y ?? 0));
    this.pageX = Math.round(source.pageX);
    this.pageY = Math.round(source.pageY);
    this.keys = keysOf(source);
    return this;
  }
}

const NAMES = {
  click: 'onClick',
  dblclick: 'onDoubleClick',
  contextmenu: 'onRightClick',
  mouseover: 'onMouseOver',
  mouseout: 'onMouseOut',
};

/** As in ZK, only the innermost component that listens hears of the pointer, and nothing around a button does. */
function listenerFor(name: string, node: Element | null): Component | undefined {
  for (; node; node = node.parentElement) {
    const component = componentOf(node);
    if (component?.element === node) {
      if (Reflect.get(component, 'disabled') === true) break;
      if (component.isListening(name)) return component;
    }
    if (name === NAMES.click && node.matches('button,a[href],.z-a,[popover]')) break;
  }
  return undefined;
}

/** Hears the pointer for all the components inside `root`. */
export function delegateMouse(root: HTMLElement): void {
  for (const [type, name] of Object.entries(NAMES)) {
    root.addEventListener(type as keyof typeof NAMES, (source) => {
      const target = listenerFor(name, source.target as Element);
      if (target?.page?.element !== root || target.element?.contains(source.relatedTarget as Node)) return;
      if (type === 'contextmenu') source.preventDefault();
      fire(new MouseEvent(name, target).from(source));
    });
  }
}
