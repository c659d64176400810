import type { Component } from '../../../core/component.js';
import { fire } from '../../../core/execution.js';
import { loadLanguage } from '../../../messages/messages.js';
import { showToast } from '../../navigation/notification/toast.js';
import { AAudio, AImage, AMedia } from '../media/media.js';
import { UploadEvent } from './upload-event.js';
import { refusalOf, type Refusal, type UploadOptions } from './upload-options.js';

/** Larger files stay on disk, and are read only by the asynchronous methods of `File`. */
const MOST_IN_MEMORY = 64 * 1024 * 1024;

export interface Received {
  medias: AMedia[];
  responses: string[];
}

/** As in ZK, an uploaded text is not binary. Its bytes are kept, since its encoding is not known. */
class TextMedia extends AMedia {
  override get binary(): boolean {
    return false;
  }
}

async function toMedia(file: File, isNative: boolean): Promise<AMedia> {
  const data = file.size > MOST_IN_MEMORY ? file : await file.arrayBuffer();
  if (!isNative && file.type.startsWith('image/')) return new AImage(file.name, data, file.type);
  if (!isNative && file.type.startsWith('audio/')) return new AAudio(file.name, data, file.type);
  return new (!isNative && file.type.startsWith('text/') ? TextMedia : AMedia)(
    file.name,
    null,
    file.type,
    data,
  );
}

/** Checks the files, and posts them if there is a URL. If one is refused, the user is told, and none is taken. */
export async function receiveFiles(
  files: File[],
  options: UploadOptions,
  owner: Component,
): Promise<Received> {
  const received: Received = { medias: [], responses: [] };
  const refuse = ({ kind, message }: Refusal): void => {
    if (!options.suppressedErrors.includes(kind)) showToast(message, 'error', 'top_center', 0, true);
  };
  await loadLanguage();
  const refusals = files.flatMap((file) => refusalOf(file, options) ?? []);
  refusals.forEach(refuse);
  if (refusals.length) return received;
  for (const file of files) {
    if (options.url) {
      const { postFile } = await import('./post-file.js');
      const outcome = await postFile(file, options.url, owner);
      if (outcome === null) break;
      if (typeof outcome !== 'string') {
        refuse(outcome);
        break;
      }
      received.responses.push(outcome);
    }
    received.medias.push(await toMedia(file, options.native));
  }
  return received;
}

export function deliver(target: Component, { medias, responses }: Received): void {
  if (medias.length) fire(new UploadEvent('onUpload', target, medias, responses));
}
