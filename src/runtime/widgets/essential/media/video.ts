import { afterDraw } from '../../../core/batch.js';
import { h, setAttribute } from '../../../core/dom.js';
import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';
import { booleanAttribute, MediaPlayer } from './media-player.js';
import styles from './video.css.js';

/** `names` are the player's own properties that take the value. */
const playerNumber = (...names: ('volume' | 'playbackRate' | 'defaultPlaybackRate')[]) => ({
  ...prop.number(1),
  draw(element: HTMLElement, value: number): void {
    for (const name of names) (element as HTMLMediaElement)[name] = value;
  },
});

/** A video. */
export class Video extends withProperties(MediaPlayer, {
  poster: prop.url(),
  playsinline: booleanAttribute('playsinline'),
  crossorigin: prop.text('', (element, value) => setAttribute(element, 'crossorigin', value)),
  /** From 0 to 1. */
  volume: playerNumber('volume'),
  playbackRate: playerNumber('defaultPlaybackRate', 'playbackRate'),
  /** In seconds. */
  currentTime: prop.number(),
  /** Crops the picture to fill the component. */
  clipToFit: prop.flag(),
  /** Darkens the page around it, until the user clicks there. `.z-video-dim-background` styles the veil. */
  dimBackground: prop.flag(),
}) {
  static override tag = 'video';
  static override styles = [styles];

  #veil: HTMLElement | undefined;

  override get currentTime(): number {
    return (this.element as HTMLMediaElement | null)?.currentTime ?? super.currentTime;
  }

  override set currentTime(seconds: number) {
    super.currentTime = seconds;
    if (this.element) (this.element as HTMLMediaElement).currentTime = super.currentTime;
  }

  /** A browser allows this only while it handles a click or a key. */
  enableFullScreen(): void {
    this.element?.requestFullscreen().catch((error) => console.warn(error));
  }

  protected override createElement(): HTMLElement {
    this.onUndraw(() => this.#veil?.remove());
    return Object.assign(super.createElement(), { currentTime: super.currentTime });
  }

  protected override stateClasses(): (string | false)[] {
    return [this.clipToFit && 'z-video-clip', this.dimBackground && 'z-video-dim'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    setAttribute(element, 'poster', this.poster && resolveUrl(this.poster));
    if (!this.dimBackground) return this.#veil?.remove();
    this.#veil ??= Object.assign(h('div', 'z-video-dim-background'), {
      onclick: () => (this.dimBackground = false),
    });
    // In the video's own stacking context the veil is sure to lie just below it.
    afterDraw(() => this.dimBackground && element.before(this.#veil!));
  }
}
