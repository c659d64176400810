import { setAttribute } from '../../../core/dom.js';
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
  /** Darkens the page around it. */
  dimBackground: prop.flag(),
}) {
  static override tag = 'video';
  static override styles = [styles];

  override get currentTime(): number {
    return (this.element as HTMLMediaElement | null)?.currentTime ?? super.currentTime;
  }

  override set currentTime(seconds: number) {
    super.currentTime = seconds;
    if (this.element) (this.element as HTMLMediaElement).currentTime = super.currentTime;
  }

  override get playing(): boolean {
    return super.playing;
  }

  override set playing(value: boolean) {
    if (value) this.play();
    else this.pause();
  }

  protected override createElement(): HTMLElement {
    return Object.assign(super.createElement(), { currentTime: super.currentTime });
  }

  protected override stateClasses(): (string | false)[] {
    return [this.clipToFit && 'z-video-clip', this.dimBackground && 'z-video-dim'];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    setAttribute(element, 'poster', this.poster && resolveUrl(this.poster));
  }
}
