import type { Page } from '../../../core/page.js';
import { uiError } from '../../../core/errors.js';
import { answerText } from '../../../messages/english/answer.js';
import { uploadText } from '../../../messages/english/upload.js';
import { createDialog } from '../../container/window/dialog-template.js';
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

function createBuiltIn(page: Page, { title, message }: { title: string; message: string }): Window {
  const dialog = Object.assign(new Window(title, 'normal', true), {
    width: '380px',
    sclass: 'z-fileuploaddlg',
  });
  const choose = Object.assign(new Fileupload(uploadText('choose')), { id: 'fileupload' });
  const submit = Object.assign(new Button(uploadText('upload')), { id: 'submit' });
  const cancel = Object.assign(new Button(answerText('cancel')), { id: 'cancel', kind: 'secondary' });
  const actions = Object.assign(new Hbox([submit, cancel]), { pack: 'end', width: '100%' });
  const parts = [new Label(message), choose, Object.assign(new Vbox(), { id: 'uploaded' }), actions];
  dialog.appendChild(Object.assign(new Vbox(parts), { width: '100%', spacing: '8px' }));
  page.appendChild(dialog);
  return dialog;
}

/** Shows the dialog of `Fileupload.get`. It finds its parts by their ids, so that a template can lay them out. */
export function askForFiles(page: Page, { message, title, most, options }: Request): Promise<AMedia[]> {
  const arg = {
    title: title || uploadText('upload'),
    message: message || uploadText(most > 1 ? 'chooseFiles' : 'chooseFile'),
    max: most,
  };
  const { template } = Fileupload;
  const dialog = template
    ? createDialog(template, page, arg, Window, 'a <window>')
    : createBuiltIn(page, arg);
  const [choose, submit, cancel] = ['fileupload', 'submit', 'cancel'].map((id) =>
    dialog.getFellowIfAny<Button>(id),
  );
  if (!choose) {
    dialog.detach();
    throw uiError('The template of Fileupload needs a <fileupload id="fileupload">');
  }
  const names = Object.assign(new Label(), { multiline: true });
  dialog.getFellowIfAny('uploaded')?.appendChild(names);
  choose.upload = options;
  if (submit) submit.disabled = true;
  dialog.doModal();
  return new Promise((resolve) => {
    let chosen: AMedia[] = [];
    const finish = (medias: AMedia[]): void => {
      dialog.detach();
      resolve(medias);
    };
    choose.addEventListener('onUpload', ({ medias }: UploadEvent) => {
      chosen = [...chosen, ...medias].slice(-most);
      names.value = chosen.map((media) => media.name).join('\n');
      if (submit) submit.disabled = false;
      else finish(chosen);
    });
    submit?.addEventListener('onClick', () => finish(chosen));
    cancel?.addEventListener('onClick', () => finish([]));
    dialog.addEventListener('onClose', () => finish([]));
    dialog.addEventListener('onCancel', () => finish([]));
  });
}
