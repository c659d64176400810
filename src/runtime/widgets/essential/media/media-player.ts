import { afterDraw } from '../../../core/batch.js';
import { toFlag } from '../../../core/convert.js';
import type { Component } from '../../../core/component.js';
import { h, place, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import { prop, withProperties } from '../../../core/property.js';
import { imageUrl } from '../../base/label-image-element.js';

const [STOP, PLAY, PAUSE, END] = [0, 1, 2, 3];

/** A sound or video started, paused, stopped or ended. */
export class StateChangeEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly state: number,
  ) {
    super(name, target);
  }
}

const toSources = (value: unknown): readonly string[] =>
  typeof value === 'string'
    ? value.split(/\s*,\s*/).filter(Boolean)
    : [...((value ?? []) as Iterable<string>)];

export const booleanAttribute = (name: string) =>
  prop.flag(false, (element, value) => element.toggleAttribute(name, value));

/** What `audio` and `video` share. */
export class MediaPlayer extends withProperties(HtmlBasedComponent, {
  /** One address, or several for the browser to choose from. */
  src: prop.any<readonly string[] | string>([], toSources),
  content: prop.any<Blob | null>(null),
  autoplay: booleanAttribute('autoplay'),
  controls: booleanAttribute('controls'),
  /** Starts or pauses it. */
  playing: prop.flag(),
  loop: booleanAttribute('loop'),
  muted: prop.flag(false, (element, value) => ((element as HTMLMediaElement).muted = value)),
  preload: prop.text('', (element, value) => setAttribute(element, 'preload', value)),
}) {
  static override childTags = ['track'];
  static override events = ['onStateChange'];
  static readonly STOP = STOP;
  static readonly PLAY = PLAY;
  static readonly PAUSE = PAUSE;
  static readonly END = END;

  #state = STOP;
  #sources: HTMLSourceElement[] = [];

  override get playing(): boolean {
    return this.#state === PLAY;
  }

  override set playing(value: boolean) {
    if (toFlag(value)) this.play();
    else this.pause();
  }

  get paused(): boolean {
    return this.#state === PAUSE;
  }

  get stopped(): boolean {
    return this.#state === STOP;
  }

  get ended(): boolean {
    return this.#state === END;
  }

  /** The browser may refuse until the user has touched the page. The state then stays as it was. */
  play(): void {
    this.withPlayer((player) => void player.play().catch((error) => console.warn(error)));
  }

  pause(): void {
    this.withPlayer((player) => player.pause());
  }

  stop(): void {
    this.withPlayer((player) => {
      this.#enter(STOP);
      player.pause();
      player.currentTime = 0;
    });
  }

  protected withPlayer(task: (player: HTMLMediaElement) => void): void {
    afterDraw(() => this.element && task(this.element as HTMLMediaElement));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'src' && this.src.length) this.content = null;
    if (name === 'content' && this.content) this.src = [];
  }

  protected override createElement(): HTMLElement {
    const player = h(this.tag as 'audio' | 'video');
    this.#sources = [];
    player.onplay = () => this.#enter(PLAY);
    player.onpause = () => this.playing && !player.ended && this.#enter(PAUSE);
    player.onemptied = () => player.paused && this.#enter(STOP);
    player.onended = () => this.#enter(END);
    return player;
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    const urls = this.content
      ? [imageUrl(this.content, '')]
      : toSources(this.src).map((url) => imageUrl(null, url));
    if (urls.join() === this.#sources.map((source) => source.getAttribute('src')).join()) return;
    const isFirst = !this.#sources.length;
    this.#sources = urls.map((src) => Object.assign(h('source'), { src }));
    this.placeChildren(element);
    // A player starts on its first source by itself, and loading would forget where it is to start.
    if (!isFirst) (element as HTMLMediaElement).load();
  }

  protected override placeChildren(element: HTMLElement): void {
    place(element, [...this.#sources, ...this.drawChildren()]);
  }

  #enter(state: number): void {
    if (state === this.#state) return;
    this.#state = state;
    fire(new StateChangeEvent('onStateChange', this, state));
  }
}
