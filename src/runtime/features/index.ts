export { autodisable } from './autodisable.js';
export { focusEvents } from './focus-events.js';
