import { Window } from '../../container/window/window.js';

/** The class that ZK's templates for `Fileupload.setTemplate` name in `use`. Any window will do. */
export class FileuploadDlg extends Window {}
