import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { attempt, fire } from '../../../core/execution.js';
import { HtmlBasedComponent } from '../../../core/html-based-component.js';
import type { Component } from '../../../core/component.js';
import { prop, withProperties } from '../../../core/property.js';
import { uploadText } from '../../../messages/english/upload.js';
import { named } from '../../../messages/messages.js';
import { showSanitized } from '../../essential/html/markup.js';
import { deliver, receiveFiles } from '../upload/receive.js';
import { configureChooser, DEFAULT_MAXSIZE, type UploadOptions } from '../upload/upload-options.js';
import styles from './dropupload.css.js';

const carriesFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

/** An area to drop files on. A click, or Enter, opens the file chooser. */
export class Dropupload extends withProperties(HtmlBasedComponent, {
  /** HTML, which is sanitised. */
  content: prop.text(),
  /** When it shows: `none` always; `browser` while files are over the page; `self` or a component's id while they are over that. */
  detection: prop.text('browser'),
  /** A component to lie over. */
  anchor: prop.any<Component | string | null>(null),
  accept: prop.text(),
  /** In kilobytes. A negative number means no limit. */
  maxsize: prop.integer(DEFAULT_MAXSIZE),
  maxFileCount: prop.integer(-1),
  native: prop.flag(),
  suppressedErrors: prop.text(),
  /** Where to post each file. */
  url: prop.url(),
}) {
  static override tag = 'dropupload';
  static override textProperty = 'content';
  static override childTags = [];
  static override events = ['onUpload', 'onMaxFileCountExceed'];
  static override styles = [styles];

  #isDetected = false;

  protected override createElement(): HTMLElement {
    const chooser = Object.assign(h('input', 'z-dropupload-chooser'), {
      type: 'file',
    });
    named(chooser, () => uploadText('upload'));
    const element = h('div', '', h('div', 'z-dropupload-content'), chooser);
    chooser.onchange = () => {
      this.#take([...chooser.files!]);
      chooser.value = '';
    };
    element.ondragover = (event) => event.preventDefault();
    element.ondrop = (event) => {
      event.preventDefault();
      this.#take([...event.dataTransfer!.files]);
    };
    this.#watchDrags();
    return element;
  }

  protected override stateClasses(): (string | false)[] {
    const isWaiting = !this.#isDetected && this.detection !== 'none';
    return [
      this.#isDetected && 'z-dropupload-active',
      isWaiting && (this.detection === 'self' ? 'z-dropupload-blank' : 'z-dropupload-idle'),
    ];
  }

  protected override updateElement(element: HTMLElement): void {
    super.updateElement(element);
    showSanitized(element.firstElementChild!, this.content);
    configureChooser(element.lastElementChild as HTMLInputElement, this.#options);
    const box = this.#isDetected && this.#find(this.anchor)?.element?.getBoundingClientRect();
    if (!box) return;
    const [left, top, width, height] = [box.x, box.y, box.width, box.height].map((length) => `${length}px`);
    Object.assign(element.style, {
      position: 'fixed',
      left,
      top,
      width,
      height,
      minWidth: '0',
      minHeight: '0',
    });
  }

  get #options(): UploadOptions {
    const { maxsize, accept, native, url, suppressedErrors } = this;
    return { maxsize, accept, native, url, suppressedErrors, multiple: this.maxFileCount !== 1 };
  }

  #find(reference: Component | string | null): Component | null {
    return typeof reference === 'string' ? this.getFellowIfAny(reference, true) : reference;
  }

  #watchDrags(): void {
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const detect = (isDetected: boolean): void => {
      if (isDetected !== this.#isDetected) this.redraw();
      this.#isDetected = isDetected;
    };
    const follow = (event: DragEvent): void => {
      const area = this.detection === 'browser' ? document : this.#find(this.detection)?.element;
      detect(
        carriesFiles(event) &&
          [area, this.element].some((each) => each && event.composedPath().includes(each)),
      );
    };
    document.addEventListener('dragenter', follow, options);
    document.addEventListener('dragleave', (event) => event.relatedTarget || detect(false), options);
    document.addEventListener('drop', () => detect(false), options);
    this.onUndraw(() => controller.abort());
  }

  #take(files: File[]): void {
    if (this.maxFileCount >= 0 && files.length > this.maxFileCount)
      fire(new Event('onMaxFileCountExceed', this, files.length));
    else attempt(async () => deliver(this, await receiveFiles(files, this.#options, this)));
  }
}
