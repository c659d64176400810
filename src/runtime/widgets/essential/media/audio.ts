import { prop, withProperties } from '../../../core/property.js';
import { MediaPlayer } from './media-player.js';

/** A sound. */
export class Audio extends withProperties(MediaPlayer, {
  /** The older name of `autoplay`. */
  autostart: prop.flag(false, (element, value) => element.toggleAttribute('autoplay', value)),
}) {
  static override tag = 'audio';

  constructor(src?: string) {
    super();
    if (src) this.src = src;
  }
}
