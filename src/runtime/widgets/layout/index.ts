export { Box, Hbox, Vbox } from './box/box.js';
export { Cell } from './cell/cell.js';
export { Hlayout, Vlayout } from './layout/layout.js';
