import type { Component } from '../../core/component.js';
import { h } from '../../core/dom.js';
import { attempt } from '../../core/execution.js';
import { oncePerElement, type Feature } from '../../core/feature.js';
import { deliver, receiveFiles } from '../file/upload/receive.js';
import { configureChooser, parseUploadOptions } from '../file/upload/upload-options.js';

type Uploader = Component & { upload?: string; disabled?: boolean };

/** Makes a button or menu item ask for files, and fires `onUpload` with them. */
export const upload: Feature = oncePerElement((component: Uploader, element) => {
  const chooser = Object.assign(h('input', 'z-upload'), { type: 'file', hidden: true });
  const options = () => parseUploadOptions(component.upload ?? '');
  configureChooser(chooser, options());
  document.body.append(chooser);
  component.onUndraw(() => chooser.remove());
  element.addEventListener('click', () => {
    if (component.disabled || !component.upload || component.upload.startsWith('false')) return;
    configureChooser(chooser, options());
    chooser.click();
  });
  chooser.onchange = () => {
    const files = [...chooser.files!];
    // Otherwise the same file could not be chosen twice running.
    chooser.value = '';
    attempt(async () => deliver(component, await receiveFiles(files, options(), component)));
  };
});
