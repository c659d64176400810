import { WrongValueException } from '../../../constraint/wrong-value-exception.js';
import { clearWrongValue, drawWrongValue } from '../../../constraint/wrong-value.js';
import { afterDraw } from '../../../core/batch.js';
import { h, setAttribute } from '../../../core/dom.js';
import { attempt, execute, fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { inputMessage } from '../../../messages/english/input.js';
import { loadLanguage } from '../../../messages/messages.js';
import { ErrorEvent, InputEvent, SelectionEvent } from '../events.js';
import styles from './field.css.js';
import { attributeEntries, showText, type Attributes, type TextControl } from './text-control.js';
import { ValidatedInput } from './validated-input.js';

export type { TextControl };

/** The base of the inputs that a user types in. */
export class InputElement extends withProperties(ValidatedInput, {
  disabled: prop.flag(),
  readonly: prop.flag(),
  placeholder: prop.text(),
  name: prop.text(),
  maxlength: prop.integer(),
  /** The width, in characters. */
  cols: prop.integer(),
  /** Looks like plain text until it has the focus. */
  inplace: prop.flag(),
  /** Fires `onChange` as the user types, not only on leaving. */
  instant: prop.flag(),
  /** Further attributes of the `<input>`: a map, or `name=value;name=value`. */
  inputAttributes: prop.any<Attributes>(null),
  /** Setting it inserts text at the caret. */
  insertedText: prop.text(),
  errorboxSclass: prop.text(),
  errorboxIconSclass: prop.text(),
  mold: prop.choice('default', 'rounded'),
}) {
  static override events = ['onChange', 'onChanging', 'onError', 'onSelection', 'onFocus', 'onBlur'];
  static override childTags: readonly string[] | undefined = [];
  static override styles = [styles];
  /** How many milliseconds of no typing bring `onChanging` and, with `instant`, `onChange`. */
  static onChangingDelay = 350;

  /** @internal The element that is typed in, while the input is drawn. */
  protected control: TextControl | null = null;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #selectBack = false;
  #extraAttributes: string[] = [];

  override get insertedText(): string {
    return '';
  }

  override set insertedText(text: string) {
    const end = this.shownText.length;
    this.setSelectedText(this.control?.selectionStart ?? end, this.control?.selectionEnd ?? end, text, false);
  }

  /** Selects all of the text. */
  select(): void {
    afterDraw(() => this.control?.select());
  }

  setSelectionRange(start: number, end: number): void {
    afterDraw(() => {
      this.control?.focus();
      if (this.control?.selectionStart != null) this.control.setSelectionRange(start, end);
    });
  }

  /** Replaces a part of the text. The new part is selected, or else the caret follows it. */
  setSelectedText(start: number, end: number, text: string, highlight: boolean): void {
    this.text = this.shownText.slice(0, start) + text + this.shownText.slice(end);
    this.setSelectionRange(highlight ? start : start + text.length, start + text.length);
  }

  protected get defaultCols(): number {
    return 15;
  }

  /** @internal Whether the browser takes no more than `maxlength`. A number that lost its end would be another, so it is refused instead. */
  protected get cutsAtMaxlength(): boolean {
    return true;
  }

  protected get shownText(): string {
    return this.typed ?? this.rawText;
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.control;
  }

  /** Turns what was typed into the value, with the events that go with it. */
  protected commit(stillTyping = false): void {
    if (this.#pause && !stillTyping) this.#paused(false);
    execute(() => {
      const { typed, rawValue: previous, errorMessage: previousError } = this;
      if (typed === null && previousError !== null) return;
      const text = this.shownText;
      const accepted = this.accept(() => (typed === null ? previous : this.#parseTyped(typed)));
      if (accepted && !stillTyping) this.typed = null;
      if (this.errorMessage !== previousError)
        fire(new ErrorEvent('onError', this, text, previous, this.errorMessage));
      if (accepted) this.committed(previous);
    }, this.page);
  }

  /** The user's text was accepted, though it may stand for the same value as before. */
  protected committed(previous: unknown): void {
    if (!this.isSameValue(previous)) fire(new InputEvent('onChange', this, this.rawText, previous));
  }

  /** Changes the text as though the user had typed it. */
  protected enterText(text: string, selectBack = false): void {
    this.#selectBack = selectBack;
    this.typed = text;
    this.redraw();
    this.#awaitPause();
  }

  /** The user changed the text. It is not called in the middle of composing a character. */
  protected edited(_event: globalThis.InputEvent): void {}

  protected typingPaused(): void {}

  protected keyPressed(event: KeyboardEvent): void {
    if (event.key === 'Enter' || event.key === 'Escape') this.commit();
  }

  /** The focus left the component. */
  protected focusLeft(_next: Element | null): void {
    this.commit();
  }

  /** @internal */
  protected createControl(): TextControl {
    return h('input');
  }

  /** @internal The root element, where it is more than the control. */
  protected wrapControl(control: TextControl): HTMLElement {
    return control;
  }

  protected override createElement(): HTMLElement {
    const control: HTMLElement = (this.control = this.createControl());
    const element = this.wrapControl(this.control);
    control.addEventListener('input', (event) => this.#input(event as globalThis.InputEvent));
    control.addEventListener('compositionend', (event) =>
      this.#input(event as UIEvent as globalThis.InputEvent),
    );
    control.addEventListener('select', () => this.#selected());
    control.addEventListener('keydown', (event) => {
      // Enter, Escape and the arrows then belong to the input method.
      if (event.isComposing) event.stopImmediatePropagation();
      else attempt(() => this.keyPressed(event));
    });
    element.addEventListener('focusout', (event) => {
      if (this.page && !element.contains(event.relatedTarget as Node))
        this.focusLeft(event.relatedTarget as Element | null);
    });
    this.onUndraw(() => {
      clearTimeout(this.#pause);
      this.control = null;
    });
    void loadLanguage()?.then(() => this.redraw());
    drawWrongValue(this);
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    const states = {
      disabled: this.disabled,
      readonly: this.readonly,
      inplace: this.inplace,
      invalid: this.errorMessage !== null,
      rounded: this.mold === 'rounded',
    };
    const names = Object.entries(states).flatMap(([state, on]) => (on ? state : []));
    // A zclass of the page's own replaces the look.
    return [this.zclass, ...(this.assigned.zclass ? [] : ['z-field'])].flatMap((prefix) => [
      prefix !== this.zclass && prefix,
      ...names.map((state) => `${prefix}-${state}`),
    ]);
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const control = this.control!;
    control.disabled = this.disabled;
    control.readOnly = this.readonly;
    setAttribute(control, 'placeholder', this.placeholder);
    setAttribute(control, 'name', this.name);
    setAttribute(control, 'maxlength', this.cutsAtMaxlength && this.maxlength > 0 && this.maxlength);
    setAttribute(
      control,
      control.localName === 'input' ? 'size' : 'cols',
      this.cols > 0 ? this.cols : this.defaultCols,
    );
    setAttribute(
      control,
      'aria-invalid',
      this.errorMessage !== null || control.matches('[aria-describedby*=z-error]'),
    );
    const extra = attributeEntries(this.inputAttributes);
    for (const name of this.#extraAttributes) control.removeAttribute(name);
    for (const [name, value] of extra) control.setAttribute(name, String(value ?? ''));
    this.#extraAttributes = extra.map(([name]) => name);
    showText(control, this.shownText);
  }

  #parseTyped(typed: string): unknown {
    const { maxlength } = this;
    if (!this.cutsAtMaxlength && maxlength > 0 && typed.trim().length > maxlength && typed !== this.rawText)
      throw new WrongValueException(this, inputMessage('maxlength', maxlength));
    return this.parseText(typed);
  }

  #input(event: globalThis.InputEvent): void {
    if (!this.control) return;
    this.typed = this.control.value;
    this.#selectBack = false;
    if (event.isComposing) return clearTimeout(this.#pause);
    if (this.errorMessage === null) clearWrongValue(this);
    this.#awaitPause();
    this.edited(event);
  }

  #awaitPause(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#paused(true), InputElement.onChangingDelay);
  }

  #paused(stillTyping: boolean): void {
    clearTimeout(this.#pause);
    this.#pause = undefined;
    this.typingPaused();
    if (this.instant && stillTyping) this.commit(true);
    fire(
      new InputEvent(
        'onChanging',
        this,
        this.changingText,
        this.rawValue,
        this.#selectBack,
        this.control?.selectionStart ?? 0,
      ),
    );
  }

  /** The text that `onChanging` reports. */
  protected get changingText(): string {
    return this.shownText;
  }

  #selected(): void {
    const start = this.control?.selectionStart ?? 0;
    const end = this.control?.selectionEnd ?? 0;
    if (start < end)
      fire(new SelectionEvent('onSelection', this, start, end, this.control!.value.slice(start, end)));
  }
}
