import { h } from '../../core/dom.js';

/** A button for the toolbar of a `LibraryElement`. With a `symbol`, the label is only its name. */
export function libraryButton(label: string, act: () => unknown, symbol?: string): HTMLButtonElement {
  const button = h('button', 'z-library-button', symbol ?? label);
  button.type = 'button';
  button.onclick = act;
  if (symbol) button.title = button.ariaLabel = label;
  return button;
}
