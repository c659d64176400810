export { CKeditor, Tbeditor } from './rich-editor/rich-editor.js';
