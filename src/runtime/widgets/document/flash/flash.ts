import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import styles from './flash.css.js';

/** A Flash movie, played by the emulator Ruffle. The movie cannot script the page. */
export class Flash extends withProperties(LibraryElement, {
  src: prop.url(),
  autoplay: prop.flag(true),
  bgcolor: prop.text(),
  quality: prop.choice('high', 'low', 'medium', 'best'),
  wmode: prop.choice('transparent', 'opaque', 'window'),
  loop: { ...prop.flag(), noEffect: 'The movie decides whether it repeats.' },
  version: { ...prop.text(), noEffect: 'Ruffle plays every version.' },
}) {
  static override tag = 'flash';
  static override packages = ['@ruffle-rs/ruffle'];
  static override styles = [styles];

  /** @internal */
  protected override async openView(stage: HTMLElement): Promise<View> {
    const { createPlayer } = await import('../../adapters/ruffle.js');
    const player = stage.appendChild(createPlayer());
    // The field that summons a phone's keyboard is hidden from screen readers, so Tab must pass it too.
    player.shadowRoot?.querySelector('#virtual-keyboard')?.setAttribute('tabindex', '-1');
    let loaded = '';
    return {
      update: async () => {
        const { src, quality, wmode } = this;
        const options = {
          url: resolveUrl(src),
          quality,
          wmode,
          autoplay: this.autoplay ? 'on' : 'off',
          backgroundColor: this.bgcolor || null,
          allowScriptAccess: false,
        };
        this.showStatus(src ? '' : 'No movie');
        player.hidden = !src;
        if (!src || loaded === JSON.stringify(options)) return;
        loaded = JSON.stringify(options);
        await player.ruffle().load(options);
      },
      destroy: () => player.remove(),
    };
  }
}
