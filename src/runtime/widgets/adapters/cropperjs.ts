export { default as Cropper } from 'cropperjs';
export { default as css } from 'cropperjs/dist/cropper.css?style';
