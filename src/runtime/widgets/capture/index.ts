export { Barcode } from './barcode/barcode.js';
export { Barcodescanner, DetectEvent } from './barcode/barcodescanner.js';
export { DOMExceptionEvent } from './camera/camera-element.js';
export { Camera } from './camera/camera.js';
export { Captcha } from './captcha/captcha.js';
export { Cropper } from './cropper/cropper.js';
export { Signature } from './signature/signature.js';
