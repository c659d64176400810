export { Fisheye, Fisheyebar } from './fisheyebar/fisheyebar.js';
export { Organigram } from './organigram/organigram.js';
export { Orgchildren, Orgitem, Orgnode } from './organigram/orgitem.js';
