import type { Component } from '../core/component.js';
import { h, setAttribute } from '../core/dom.js';
import { addStyles } from '../core/styles.js';
import { placeErrorBox } from './error-box-place.js';
import styles from './error-box.css.js';
import { inputMessage } from '../messages/english/input.js';

/** What an input can say about its error box. */
interface Owner extends Component {
  errorboxSclass?: string;
  errorboxIconSclass?: string;
  constraint?: { errorboxPosition?: string } | null;
}

const CONTROLS = 'input:not([type=hidden]), textarea, select, [tabindex]';

let boxCount = 0;
let scrolled = false;

/** Shows `message` beside a drawn component, until the returned function is called. */
export function openErrorBox(owner: Owner, message: string, dismiss: () => void): () => void {
  addStyles(styles);
  const anchor = owner.element!;
  const control = anchor.matches(CONTROLS) ? anchor : (anchor.querySelector(CONTROLS) ?? anchor);
  const text = h('span', 'z-errorbox-content', message);
  text.id = `z-error-${++boxCount}`;
  text.role = 'alert';
  const close = h('button', 'z-errorbox-close');
  Object.assign(close, { type: 'button', tabIndex: -1, ariaLabel: inputMessage('close'), onclick: dismiss });
  close.onmousedown = (event) => event.preventDefault();
  const icon = h('i', owner.errorboxIconSclass || 'z-errorbox-icon');
  const box = h('div', `z-errorbox ${owner.errorboxSclass ?? ''}`.trim(), icon, text, close);

  const descriptions = () => control.getAttribute('aria-describedby') ?? '';
  setAttribute(control, 'aria-describedby', `${descriptions()} ${text.id}`.trim());
  control.ariaInvalid = 'true';
  reveal(anchor);
  const remove = placeErrorBox(owner, box, owner.constraint?.errorboxPosition);

  return () => {
    remove();
    setAttribute(
      control,
      'aria-describedby',
      descriptions()
        .split(' ')
        .filter((id) => id !== text.id)
        .join(' '),
    );
    if (!anchor.className.includes('-invalid')) control.ariaInvalid = null;
  };
}

/** Of several fields that fail together, the first is the one to see. */
function reveal(anchor: HTMLElement): void {
  if (scrolled) return;
  scrolled = true;
  requestAnimationFrame(() => (scrolled = false));
  anchor.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
