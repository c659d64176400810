export { Dropupload } from './dropupload/dropupload.js';
export { Filedownload } from './filedownload/filedownload.js';
export { Fileupload } from './fileupload/fileupload.js';
export { AAudio, AImage, AMedia, AMedia as Media } from './media/media.js';
export { UploadEvent } from './upload/upload-event.js';
export { FileuploadDlg } from './fileupload/fileupload-dlg.js';
