import type { Page } from '../../../core/page.js';
import { answerText, uploadText } from '../../../messages/english.js';
import { Window } from '../../container/window/window.js';
import { Button } from '../../essential/button/button.js';
import { Label } from '../../essential/label/label.js';
import { Hbox, Vbox } from '../../layout/box/box.js';
import type { AMedia } from '../media/media.js';
import type { UploadEvent } from '../upload/upload-event.js';
import { Fileupload } from './fileupload.js';

interface Request {
  message: string | null | undefined;
  title: string | null | undefined;
  most: number;
  options: string;
}

/** Shows the dialog of `Fileupload.get`. */
export function askForFiles(page: Page, { message, title, most, options }: Request): Promise<AMedia[]> {
  const dialog = Object.assign(new Window(title || uploadText('upload'), 'normal', true), {
    width: '380px',
    sclass: 'z-fileuploaddlg',
  });
  const choose = Object.assign(new Fileupload(uploadText('choose')), { upload: options });
  const confirm = Object.assign(new Button(uploadText('upload')), { disabled: true });
  const cancel = new Button(answerText('cancel'));
  const names = Object.assign(new Label(), { multiline: true });
  const actions = Object.assign(new Hbox([confirm, cancel]), { pack: 'end', width: '100%' });
  const prompt = new Label(message || uploadText(most > 1 ? 'chooseFiles' : 'chooseFile'));
  let chosen: AMedia[] = [];

  choose.addEventListener('onUpload', ({ medias }: UploadEvent) => {
    chosen = [...chosen, ...medias].slice(-most);
    names.value = chosen.map((media) => media.name).join('\n');
    confirm.disabled = false;
  });
  dialog.appendChild(
    Object.assign(new Vbox([prompt, choose, names, actions]), { width: '100%', spacing: '8px' }),
  );
  page.appendChild(dialog);
  dialog.doModal();

  return new Promise((resolve) => {
    const finish = (medias: AMedia[]): void => {
      dialog.detach();
      resolve(medias);
    };
    confirm.addEventListener('onClick', () => finish(chosen));
    cancel.addEventListener('onClick', () => finish([]));
    dialog.addEventListener('onClose', () => finish([]));
    dialog.addEventListener('onCancel', () => finish([]));
  });
}
