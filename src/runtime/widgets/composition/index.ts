export { Include } from './include/include.js';
export { HtmlMacroComponent } from './macro/macro.js';
