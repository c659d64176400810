import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { imageUrl } from '../../base/label-image-element.js';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';

/** A picture of a challenge. Only one that a back end issues and checks, through `src`, protects anything. */
export class Captcha extends withProperties(HtmlBasedComponent, {
  /** The back end's picture. Without it, one is made in the browser, for previews. */
  src: prop.url(),
  content: prop.any<Blob | null>(null),
  /** The text of a challenge that is made in the browser. It is random until it is assigned. */
  value: prop.text(),
  length: prop.integer(5),
  exclude: prop.text('0123456789IOilo'),
  fontColor: prop.text('#508093'),
  bgColor: prop.text('#FFFFFF'),
  noise: prop.flag(),
  frame: prop.flag(),
}) {
  static override tag = 'captcha';
  static override events = ['onChange'];
  static override childTags = [];

  #random = '';
  #round = 0;
  #painted = '';

  override get value(): string {
    if (this.src || this.content) return '';
    const letters = [...LETTERS].filter((letter) => !this.exclude.includes(letter));
    const pick = (): string => letters[Math.floor(Math.random() * letters.length)];
    return super.value || (this.#random ||= Array.from({ length: this.length }, pick).join(''));
  }

  override set value(value: string) {
    super.value = value;
  }

  /** Makes a new challenge, or asks the back end for one. */
  randomValue(): string {
    this.value = this.#random = '';
    this.#round = Math.max(this.#round + 1, Date.now());
    this.redraw();
    fire(new Event('onChange', this));
    return this.value;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'length' || name === 'exclude') this.#random = '';
  }

  protected override createElement(): HTMLElement {
    this.#painted = '';
    return Object.assign(h('img'), { alt: 'Characters to type' });
  }

  protected override updateElement(element: HTMLImageElement): void {
    super.updateElement(element);
    const size = (length: string, usual: number): number =>
      /^\d+(?:px)?$/.test(length) ? parseInt(length, 10) : usual;
    element.width = size(this.width, 200);
    element.height = size(this.height, 50);
    const fresh =
      this.#round && !this.content ? `${this.src.includes('?') ? '&' : '?'}round=${this.#round}` : '';
    const url = imageUrl(this.content, this.src);
    const key = [
      url,
      fresh,
      this.value,
      this.width,
      this.height,
      this.fontColor,
      this.bgColor,
      this.noise,
      this.frame,
    ].join();
    if (key !== this.#painted)
      element.src = url ? url + fresh : this.#paint(size(this.width, 200), size(this.height, 50));
    this.#painted = key;
  }

  #paint(width: number, height: number): string {
    const canvas = Object.assign(h('canvas'), { width, height });
    const context = canvas.getContext('2d')!;
    const letters = [...this.value];
    const step = width / (letters.length + 1);
    context.fillStyle = this.bgColor;
    context.fillRect(0, 0, width, height);
    context.fillStyle = context.strokeStyle = this.fontColor;
    if (this.frame) context.strokeRect(0.5, 0.5, width - 1, height - 1);
    if (this.noise) {
      context.moveTo(0, height * 0.7);
      context.bezierCurveTo(width * 0.3, -height * 0.3, width * 0.6, height * 1.4, width, height * 0.3);
      context.stroke();
    }
    context.font = `bold ${Math.min(height * 0.7, step * 1.2)}px serif`;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    letters.forEach((letter, index) => {
      context.setTransform(1, 0, 0, 1, step * (index + 1), height / 2);
      context.rotate(Math.sin(letter.charCodeAt(0) + index) * 0.4);
      context.fillText(letter, 0, 0);
    });
    return canvas.toDataURL();
  }
}
