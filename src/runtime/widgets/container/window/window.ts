import { afterDraw } from '../../../core/batch.js';
import { place, setAttribute } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { OpenEvent } from '../../../core/events.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { onDismiss } from '../../../floating/dismiss.js';
import { showModal } from '../../../floating/modal.js';
import { controlText } from '../../../messages/english/control.js';
import { inLanguage } from '../../../messages/messages.js';
import { bringToFront, floatFrame } from '../frame/floating-frame.js';
import { Frame } from '../frame/frame.js';
import styles from './window.css.js';

const MODES = ['embedded', 'modal', 'overlapped', 'popup', 'highlighted'] as const;
type Mode = (typeof MODES)[number];

/** ZK also names a mode by its number, or by a constant. */
function toMode(value: unknown): Mode {
  const mode = typeof value === 'number' ? MODES[value] : (String(value || MODES[0]).toLowerCase() as Mode);
  if (!MODES.includes(mode)) throw uiError(`"${value}" is not a window mode: use ${MODES.join(', ')}`);
  return mode;
}

/** A titled container and an ID space, in the page or floating over it. */
export class Window extends withProperties(Frame, {
  mode: { ...prop.choice(...MODES), convert: toMode },
  /** Where it floats: `center`, `left`, `right`, `top`, `bottom`, a pair of them, `nocenter` or `parent`. */
  position: prop.text(),
  shadow: prop.flag(true),
  contentStyle: prop.text(),
  contentSclass: prop.text(),
}) {
  static override tag = 'window';
  static override idSpace = true;
  static override styles = [styles];
  static readonly EMBEDDED = 'embedded';
  static readonly MODAL = 'modal';
  static readonly OVERLAPPED = 'overlapped';
  static readonly POPUP = 'popup';
  static readonly HIGHLIGHTED = 'highlighted';
  static readonly Mode = {
    EMBEDDED: 'embedded',
    MODAL: 'modal',
    OVERLAPPED: 'overlapped',
    POPUP: 'popup',
    HIGHLIGHTED: 'highlighted',
  } as const;

  #shownMode: Mode = 'embedded';
  #stops: (() => void)[] = [];
  /** Once the user has moved it, `position` no longer applies. */
  #isMoved = false;

  constructor(title?: string, border?: string, closable?: boolean) {
    super();
    if (title) this.title = title;
    if (border) this.border = border;
    if (closable) this.closable = closable;
  }

  override get mode(): Mode {
    return super.mode;
  }

  /** As in ZK, a floating mode also makes it visible. */
  override set mode(mode: Mode) {
    super.mode = mode;
    if (!this.inEmbedded()) this.visible = true;
  }

  doEmbedded(): void {
    this.mode = 'embedded';
  }

  /** Shows it and blocks the rest of the page. It returns at once. */
  doModal(): void {
    if (!this.page) throw uiError('Put the window on a page before calling doModal()');
    this.mode = 'modal';
  }

  doHighlighted(): void {
    this.mode = 'highlighted';
  }

  doOverlapped(): void {
    this.mode = 'overlapped';
  }

  /** Shows it until the user presses Escape or clicks elsewhere. */
  doPopup(): void {
    this.mode = 'popup';
  }

  inEmbedded(): boolean {
    return this.mode === 'embedded';
  }

  inModal(): boolean {
    return this.mode === 'modal';
  }

  inHighlighted(): boolean {
    return this.mode === 'highlighted';
  }

  inOverlapped(): boolean {
    return this.mode === 'overlapped';
  }

  inPopup(): boolean {
    return this.mode === 'popup';
  }

  /** Brings a floating window in front of the others. */
  setTopmost(): void {
    afterDraw(() => bringToFront(this));
  }

  /** @internal */
  override get isMovable(): boolean {
    return !this.inEmbedded();
  }

  /** @internal */
  override moveTo(x: number, y: number): void {
    this.#isMoved = true;
    this.#drawPosition(this.element!);
    super.moveTo(x, y);
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'position') this.#isMoved = false;
  }

  protected override createElement(): HTMLElement {
    this.onUndraw(() => this.#present('embedded'));
    return this.createFrame('');
  }

  protected override stateClasses(): (string | false)[] {
    const hasShadow = this.shadow && !this.inEmbedded();
    return [`z-window-${this.mode}`, hasShadow && 'z-window-shadow', ...super.stateClasses()];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const { body } = this.parts;
    body.className = `z-window-content ${this.contentSclass}`.trim();
    body.style.cssText = this.contentStyle;
    const isFloating = !this.inEmbedded();
    setAttribute(element, 'role', isFloating && this.dialogRole);
    const name = (): string => this.title || this.caption?.label || controlText('dialog');
    if (isFloating) inLanguage(() => setAttribute(element, 'aria-label', name()));
    else element.removeAttribute('aria-label');
    this.#drawPosition(element);
    if (isFloating || this.#shownMode !== 'embedded') {
      afterDraw(() => this.element === element && this.#present(this.visible ? this.mode : 'embedded'));
    }
  }

  protected override placeChildren(): void {
    place(
      this.parts.body,
      this.bodyChildren.map((child) => child.drawElement()),
    );
  }

  protected get dialogRole(): string {
    return 'dialog';
  }

  get #isBlocking(): boolean {
    return this.inModal() || this.inHighlighted();
  }

  /** Says which edge of the viewport, if any, each axis keeps to. */
  #drawPosition(element: HTMLElement): void {
    const position = this.#isMoved || this.inEmbedded() ? 'nocenter' : this.position;
    const words = position.split(/\s*,\s*/);
    const along = (edges: string[], offset: string): string | false =>
      edges.find((edge) => words.includes(edge)) ??
      ((words.includes('center') || (!position && this.#isBlocking && !offset)) && 'center');
    setAttribute(element, 'data-x', along(['left', 'right', 'parent'], this.left));
    const vertical = along(['top', 'bottom', 'parent'], this.top);
    setAttribute(element, 'data-y', vertical && !position ? 'upper' : vertical);
    if (position === 'parent') afterDraw(() => this.#placeAtParent(element));
  }

  #placeAtParent(element: HTMLElement): void {
    const { x, y } = (this.parent?.element ?? document.body).getBoundingClientRect();
    const [scrolledX, scrolledY] = this.#isBlocking ? [0, 0] : [scrollX, scrollY];
    element.style.setProperty('--z-parent-left', `calc(${x + scrolledX}px + ${this.left || '0px'})`);
    element.style.setProperty('--z-parent-top', `calc(${y + scrolledY}px + ${this.top || '0px'})`);
  }

  #present(mode: Mode): void {
    if (mode === this.#shownMode) return;
    this.#shownMode = mode;
    for (const stop of this.#stops.splice(0)) stop();
    if (mode === 'embedded') return;
    const element = this.element!;
    this.#stops.push(floatFrame(this, element, this.#isBlocking));
    if (this.#isBlocking) this.#stops.push(showModal(element));
    if (mode !== 'popup') return;
    const dismiss = (): void => {
      this.visible = false;
      fire(new OpenEvent('onOpen', this, false));
    };
    this.#stops.push(onDismiss(() => [element], dismiss));
  }
}
