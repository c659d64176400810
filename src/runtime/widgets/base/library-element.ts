import { h } from '../../core/dom.js';
import { isLoadFailure } from '../../core/error-notice.js';
import { attempt, inPage, track } from '../../core/execution.js';
import { HtmlBasedComponent } from '../../core/html-based-component.js';
import { offerRetry } from '../../core/loading.js';
import { addStyles } from '../../core/styles.js';
import { controlText } from '../../messages/english/control.js';
import styles from './library-element.css.js';

/** What a library shows of one component. */
export interface View {
  /** Follows the component's state: at first, and after every batch of changes. */
  update(): void | Promise<void>;
  /** The stage has a new size, which is not zero. */
  resize?(): void;
  destroy(): void;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The base of components that are drawn by something that loads on demand. */
export class LibraryElement extends HtmlBasedComponent {
  /** The optional peers that it loads. The compiler reports those that are missing. */
  declare static packages?: readonly string[];
  static override childTags?: readonly string[] = [];

  /** @internal Null until the library has loaded. */
  view: View | null = null;
  #status: HTMLElement | undefined;

  /** @internal Covers the component with a notice, or with none if the text is empty. */
  showStatus(text: string, isFailure = false): void {
    if (!this.#status) return;
    this.#status.role = isFailure ? 'alert' : 'status';
    this.#status.textContent = text;
  }

  /** @internal Loads the library and starts it on `stage`. */
  protected openView(_stage: HTMLElement): Promise<View> {
    return Promise.reject(new Error(`<${this.tag}> has no view`));
  }

  protected override createElement(): HTMLElement {
    addStyles(styles);
    const stage = h('div', 'z-library-stage');
    this.#status = h('div', 'z-library-status');
    const element = h('div', '', stage, this.#status);
    this.#reopen(element, stage);
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    return ['z-library'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    // These components of ZK take bare numbers as pixels.
    for (const name of ['width', 'height'] as const)
      if (/^\d+$/.test(this[name])) element.style[name] = `${this[name]}px`;
    if (this.view) track(this.view.update());
  }

  /** Children are not placed: the view reads them. */
  protected override placeChildren(_element: HTMLElement): void {}

  #reopen(element: HTMLElement, stage: HTMLElement): void {
    element.ariaBusy = 'true';
    this.showStatus('');
    inPage(this.page, () => track(this.#open(element, stage)));
  }

  async #open(element: HTMLElement, stage: HTMLElement): Promise<void> {
    try {
      const view = await this.openView(stage);
      if (this.element !== element) return view.destroy();
      const observer = new ResizeObserver(() => {
        if (stage.clientWidth && stage.clientHeight) attempt(() => view.resize?.());
      });
      observer.observe(stage);
      this.view = view;
      this.onUndraw(() => {
        observer.disconnect();
        this.view = null;
        view.destroy();
      });
      await view.update();
    } catch (error) {
      if (this.element !== element) return;
      this.showStatus(isLoadFailure(error) ? controlText('notLoaded') : messageOf(error), true);
      if (isLoadFailure(error)) offerRetry(() => this.#reopen(element, stage))(error);
      console.error(error);
    } finally {
      element.ariaBusy = null;
    }
  }
}
