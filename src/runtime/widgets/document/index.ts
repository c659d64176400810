export { Flash } from './flash/flash.js';
export { Jasperreport } from './jasperreport/jasperreport.js';
export { Pdfviewer, RotationEvent, ZoomEvent } from './pdfviewer/pdfviewer.js';
