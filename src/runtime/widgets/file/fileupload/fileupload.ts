import type { Component } from '../../../core/component.js';
import { callListener, type EventListener } from '../../../core/event.js';
import { execute } from '../../../core/execution.js';
import { enable } from '../../../core/feature.js';
import { prop, withProperties } from '../../../core/property.js';
import { scopes } from '../../../core/scopes.js';
import { upload } from '../../features/upload.js';
import { overlayPage } from '../../../floating/overlay-host.js';
import { loadLanguage } from '../../../messages/messages.js';
import type { DialogTemplate } from '../../container/window/dialog-template.js';
import { Button } from '../../essential/button/button.js';
import type { AMedia } from '../media/media.js';
import { deliver } from '../upload/receive.js';
import { UploadEvent } from '../upload/upload-event.js';
import { DEFAULT_MAXSIZE } from '../upload/upload-options.js';

type Argument = string | number | boolean | null | Map<string, unknown> | EventListener<UploadEvent>;

/** A button that asks for files. */
export class Fileupload extends withProperties(Button, {
  /** The older way to limit a file's size, in kilobytes. */
  maxsize: prop.integer(DEFAULT_MAXSIZE),
  /** The older way to allow several files. */
  number: prop.integer(1),
  native: prop.flag(),
}) {
  static override tag = 'fileupload';

  /** The page that the dialog of `get` is built from. Null is the built-in one. */
  static template: DialogTemplate = null;

  static setTemplate(template: DialogTemplate): void {
    Fileupload.template = template;
  }

  /**
   * Asks for files in a dialog: `get([message, title, [accept]], [most files, [maxsize]], [native], [listener])`.
   * Without a listener, `onUpload` goes to the root components, or to the one in the desktop's attribute
   * `org.zkoss.zul.Fileupload.target`. The promise gives the files; none if cancelled.
   */
  static async get(...args: Argument[]): Promise<readonly AMedia[]> {
    const page = overlayPage();
    const [message, title, accept] = args.filter((each) => each === null || typeof each === 'string');
    const [most = 1, maxsize = DEFAULT_MAXSIZE] = args.filter((each) => typeof each === 'number');
    const listener = args.find((each) => typeof each === 'function' || Object(each).onEvent) as
      | EventListener<UploadEvent>
      | undefined;
    const [{ askForFiles }] = await Promise.all([import('./upload-dialog.js'), loadLanguage()]);
    const options = `true,multiple=${most !== 1},maxsize=${maxsize},accept=${accept?.replaceAll(',', '|') ?? ''},native=${args.includes(true)}`;
    const medias = await askForFiles(page, { message, title, most: most > 0 ? most : Infinity, options });
    const target = scopes.desktop.get('org.zkoss.zul.Fileupload.target') as Component | undefined;
    if (!listener)
      for (const root of target ? [target] : page.roots.slice()) deliver(root, { medias, responses: [] });
    else if (medias.length)
      execute(() => callListener(listener, new UploadEvent('onUpload', null, medias)), page);
    return medias;
  }

  constructor(label?: string, image?: string) {
    super();
    if (label) this.label = label;
    if (image) this.image = image;
    enable('upload', upload);
    this.zclass = 'z-button';
    this.upload = 'true';
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'maxsize' || name === 'native') this.upload += `,${name}=${this[name]}`;
    if (name === 'number') this.upload += `,multiple=${this.number !== 1}`;
  }
}
