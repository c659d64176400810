export { autodisable } from './autodisable.js';
export { focusEvents } from './focus-events.js';
export { flex } from './flex.js';
