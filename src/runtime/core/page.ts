import tokens from './tokens.css.js';
import { Component } from './component.js';
import { h } from './dom.js';
import { execution, type ErrorHandler } from './execution.js';
import { delegateMouse } from './mouse.js';
import styles from './page.css.js';

/** Finds a variable that EL, zscript and `@WireVariable` ask for by name. */
export interface VariableResolver {
  resolveVariable(name: string): unknown;
}

/** Where a page puts what is outside its own element. What is not given goes to the document. */
export interface PagePlace {
  /** Takes the page's style sheets. */
  readonly head?: ParentNode | undefined;
  /** Takes notices, error boxes and masks. */
  readonly overlays?: HTMLElement | undefined;
  /** Takes what is meant for `<html>`. A page that has one leaves the document's title alone too. */
  readonly root?: HTMLElement | undefined;
}

/** What tells a page from those of another project in the same document. */
export interface PageOrigin {
  /** How many pages had been defined before it. */
  readonly order: number;
  readonly labels: object | undefined;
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
  /** @internal */
  place: PagePlace = {};
  /** @internal */
  declare errorHandler?: ErrorHandler | null;
  /** @internal When its definition was loaded, and the labels of its project. See `definePage`. */
  declare origin?: PageOrigin;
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
    if (this.#title && !this.place.root) document.title = this.#title;
  }
}
