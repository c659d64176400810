import Quill from 'quill';

// Alignment as inline styles, so that the HTML looks the same without Quill's style sheet.
Quill.register('formats/align', Quill.import('attributors/style/align'), true);

export { Quill };
export { default as css } from 'quill/dist/quill.snow.css?style';
