import type { Component } from '../../core/component.js';
import { Library } from '../../core/library-properties.js';
import { addStyles } from '../../core/styles.js';
import styles from './phone.css.js';

/** ZK's switch for its touch interface. As a custom attribute, it holds for that component and all inside it. */
const DISABLED = 'org.zkoss.zkmax.tablet.ui.disabled';

let narrow: MediaQueryList | undefined;
const followed = new WeakSet<Component>();

function redrawAll(component: Component): void {
  component.redraw();
  for (const child of component.children) if (child.element) redrawAll(child);
}

/** Whether a component that is being drawn should take its layout for phones. It is drawn again when that changes. */
export function isOnPhone(component: Component): boolean {
  const screen = (narrow ??= matchMedia('(max-width: 600px)'));
  const { page } = component;
  if (page && !followed.has(page)) {
    const changed = (): void => redrawAll(page);
    followed.add(page);
    page.whileAttached(() => {
      screen.addEventListener('change', changed);
      return () => screen.removeEventListener('change', changed);
    });
  }
  return (
    screen.matches &&
    String(component.getAttribute(DISABLED, true) ?? Library.getProperty(DISABLED)) !== 'true'
  );
}

/** For `stateClasses`: the class under which a widget's CSS has its layout for phones. */
export function phoneClass(component: Component): string | false {
  if (!isOnPhone(component)) return false;
  addStyles(styles);
  return String(Reflect.get(component, 'width')).endsWith('%') ? 'z-phone z-phone-share' : 'z-phone';
}
