import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { resolveUrl } from '../../../core/url.js';
import { uploadText } from '../../../messages/english/upload.js';
import { toolButton } from '../../base/tool-button.js';
import { stackNotice } from '../../navigation/notification/toast.js';
import type { Refusal } from './upload-options.js';

/**
 * Posts a file as the field `file` of a form, showing its progress and a button to cancel.
 * Gives the server's answer, a refusal, or null when cancelled. Unlike `fetch`, XMLHttpRequest reports progress.
 */
export function postFile(file: File, url: string, owner: Component): Promise<string | Refusal | null> {
  const request = new XMLHttpRequest();
  const progress = Object.assign(h('progress'), { ariaLabel: uploadText('uploading', file.name) });
  const cancel = toolButton('z-upload-cancel', 'close', 'cancel', () => request.abort());
  const notice = h(
    'div',
    'z-notice z-upload-progress',
    h('span', 'z-notice-content', file.name),
    progress,
    cancel,
  );
  const remove = stackNotice(notice, 'bottom_right');
  const form = new FormData();
  form.append('file', file);
  owner.page?.onUndraw(() => request.abort());
  request.upload.onprogress = ({ loaded, total }) => (progress.value = loaded / (total || 1));

  return new Promise((resolve) => {
    request.onabort = () => resolve(null);
    request.onloadend = () => {
      remove();
      const message = uploadText(
        request.status ? 'serverRefused' : 'serverUnreachable',
        file.name,
        request.status,
      );
      if (request.status >= 200 && request.status < 300) resolve(request.responseText);
      else resolve({ kind: 'server-out-of-service', message });
    };
    request.open('POST', resolveUrl(url));
    request.send(form);
  });
}
