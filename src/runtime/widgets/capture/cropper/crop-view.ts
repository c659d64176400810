import { h, setAttribute } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { addStyles } from '../../../core/styles.js';
import { clamp } from '../../../floating/drag.js';
import { dragText } from '../../../messages/english/drag.js';
import { named } from '../../../messages/messages.js';
import { imageUrl } from '../../base/label-image-element.js';
import { libraryButton } from '../../base/library-button.js';
import type { View } from '../../base/library-element.js';
import type { Cropper } from './cropper.js';

const KEY_STEP = 10;

const within = (size: number, least: number, most: number): number =>
  Math.min(Math.max(size, least), most || Infinity);

export async function openCropView(owner: Cropper, stage: HTMLElement): Promise<View> {
  const library = await import('../../adapters/cropperjs.js');
  addStyles(library.css);
  const image = Object.assign(h('img'), { alt: '' });
  // The picture keeps the stage's size, and Cropper.js works on a second one laid over it.
  const overlay = h('div', 'z-cropper-overlay');
  const toolbar = h(
    'div',
    'z-library-toolbar',
    libraryButton('Crop', () => owner.crop()),
    libraryButton('Cancel', () => owner.cancel()),
  );
  stage.append(image, overlay);
  stage.after(toolbar);
  let engine: InstanceType<typeof library.Cropper> | undefined;
  let isReady = false;
  let isDragging = false;
  let source: string | undefined;

  const read = (): void => {
    const { x, y, width, height } = engine!.getData(true);
    Object.assign(owner, { x, y, w: width, h: height });
  };
  const apply = (): void => {
    if (!engine || !isReady || isDragging) return;
    const { x, y, w, h: height, aspectRatio } = owner;
    engine.setAspectRatio(aspectRatio || NaN);
    if (!w || !height) return void engine.clear();
    engine.crop().setData({
      x,
      y,
      width: within(w, owner.minWidth, owner.maxWidth),
      height: within(height, owner.minHeight, owner.maxHeight),
    });
    read();
  };
  const stop = (): void => {
    engine?.destroy();
    overlay.replaceChildren();
    engine = undefined;
    isReady = false;
  };
  const start = (): void => {
    stop();
    if (!image.naturalWidth || !stage.clientWidth) return;
    engine = new library.Cropper(overlay.appendChild(image.cloneNode() as HTMLImageElement), {
      viewMode: 1,
      autoCrop: false,
      zoomable: false,
      responsive: false,
      checkOrientation: false,
      toggleDragModeOnDblclick: false,
      minContainerWidth: 1,
      minContainerHeight: 1,
      ready() {
        isReady = true;
        apply();
      },
      cropstart: () => (isDragging = true),
      cropmove() {
        read();
        fire(new Event('onChanging', owner));
      },
      cropend() {
        isDragging = false;
        read();
        apply();
        fire(new Event('onChange', owner));
        if (owner.instant) owner.crop();
      },
    });
  };
  Object.assign(overlay, { tabIndex: 0, role: 'application' });
  named(overlay, () => dragText('cropHint'));
  overlay.onkeydown = (event) => {
    const step = (less: string, more: string): number =>
      KEY_STEP * (+(event.key === more) - +(event.key === less));
    const [dx, dy] = [step('ArrowLeft', 'ArrowRight'), step('ArrowUp', 'ArrowDown')];
    if (!isReady || !(dx || dy || event.key === 'Enter')) return;
    event.preventDefault();
    if (event.key === 'Enter') return owner.crop();
    const { naturalWidth, naturalHeight } = image;
    const { x, y, w, h: height, aspectRatio } = owner;
    // With a fixed ratio the height follows the width, so both pairs of arrows change that.
    const [dw, dh] = aspectRatio ? [dx + dy, (dx + dy) / aspectRatio] : [dx, dy];
    if (!w || !height)
      Object.assign(owner, {
        x: naturalWidth / 4,
        y: naturalHeight / 4,
        w: naturalWidth / 2,
        h: naturalHeight / 2,
      });
    else if (event.shiftKey)
      Object.assign(owner, {
        w: clamp(w + dw, 1, naturalWidth - x),
        h: clamp(height + dh, 1, naturalHeight - y),
      });
    else
      Object.assign(owner, {
        x: clamp(x + dx, 0, naturalWidth - w),
        y: clamp(y + dy, 0, naturalHeight - height),
      });
    apply();
    fire(new Event('onChange', owner));
  };
  image.onload = start;
  image.onerror = () => owner.showStatus('The picture could not be loaded.', true);
  return {
    update() {
      const url = imageUrl(owner.content, owner.src);
      toolbar.hidden = !owner.toolbarVisible;
      if (url + owner.crossOrigin === source) return apply();
      source = url + owner.crossOrigin;
      stop();
      owner.showStatus(url ? '' : 'No picture');
      setAttribute(image, 'crossorigin', owner.crossOrigin);
      setAttribute(image, 'src', url);
    },
    resize: start,
    destroy() {
      image.onload = null;
      stop();
    },
  };
}
