import tokens from './tokens.css.js';
import { Component } from './component.js';
import { h } from './dom.js';
import { execution } from './execution.js';
import { delegateMouse } from './mouse.js';
import styles from './page.css.js';

/** Finds a variable that EL, zscript and `@WireVariable` ask for by name. */
export interface VariableResolver {
  resolveVariable(name: string): unknown;
}

/** A mounted page: the outermost ID space, and the holder of the root components. */
export class Page<Ids extends object = object> extends Component {
  static override tag = 'page';
  static override idSpace = true;
  static override styles = [tokens, styles];

  /** Resolves when lazy includes and async initialisers have finished. */
  ready: Promise<void> = Promise.resolve();
  /** The page's path from the web root. Relative paths start at its folder. */
  requestPath = '/';
  /** @internal */
  readonly resolvers: VariableResolver[] = [];
  #title = '';

  constructor() {
    super();
    this.enterPage(this);
  }

  get roots(): readonly Component[] {
    return this.children;
  }

  get title(): string {
    return this.#title;
  }

  set title(title: string) {
    this.#title = title;
    this.redraw();
  }

  override getFellow<Id extends keyof Ids & string>(id: Id): Ids[Id];
  override getFellow<Found extends Component = Component>(id: string, recurse?: boolean): Found;
  override getFellow(id: string): unknown {
    return super.getFellow(id);
  }

  /** Takes the page down. It leaves no node, listener or timer behind. */
  destroy(): void {
    this.undraw();
    this.enterPage(null);
    if (execution.page === this) execution.page = null;
  }

  protected override createElement(): HTMLElement {
    const element = h('div', 'z-page');
    delegateMouse(element);
    return element;
  }

  protected override updateElement(): void {
    if (this.#title) document.title = this.#title;
  }
}
