// What only script can reach is added to every component here, so that pages without script do not carry it.
import './scripting/lazy-features.js';

export { Component } from './core/component.js';
export { Event, type EventListener } from './core/event.js';
export { CreateEvent, ForwardEvent, OpenEvent } from './core/events.js';
export { HtmlBasedComponent } from './core/html-based-component.js';
export { MouseEvent } from './core/mouse.js';
export { Page, type VariableResolver } from './core/page.js';
export { prop, withProperties, type Property } from './core/property.js';
export type { ForEachStatus, Template } from './core/template.js';
export {
  AfterSizeEvent,
  ClientInfoEvent,
  DropEvent,
  KeyEvent,
  SwipeEvent,
  VisibilityChangeEvent,
} from './features/events.js';
export { LabelImageElement } from './widgets/base/label-image-element.js';
export * from './widgets/index.js';
export * from './model/index.js';
export * from './constraint/index.js';
export * from './format/index.js';
