// The larger kinds of binding, for code that adds bindings. See `withFormsAndLists`.
export { form } from './form.js';
export { model } from './model.js';
export { selectedItem, selectedItems } from './selection.js';
