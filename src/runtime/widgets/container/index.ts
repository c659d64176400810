export { Caption } from './caption/caption.js';
export { Div } from './div/div.js';
export { MaximizeEvent, MinimizeEvent, MoveEvent, SizeEvent, ZIndexEvent } from './frame/events.js';
export { Idspace } from './idspace/idspace.js';
export { ClickEvent, type MessageboxButton } from './messagebox/messagebox-button.js';
export { alert, Messagebox } from './messagebox/messagebox.js';
export { NoDOM } from './nodom/nodom.js';
export { Span } from './span/span.js';
export { Window } from './window/window.js';
