export { Checkbox } from './checkbox/checkbox.js';
export { Decimalbox } from './decimalbox/decimalbox.js';
export { Doublebox } from './doublebox/doublebox.js';
export { CheckEvent, ErrorEvent, InputEvent, SelectionEvent } from './events.js';
export { InputElement } from './input-element/input-element.js';
export { Intbox } from './intbox/intbox.js';
export { Longbox } from './longbox/longbox.js';
export { NumberInputElement } from './number-input/number-input-element.js';
export { Textbox } from './textbox/textbox.js';
