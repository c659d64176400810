import { textsOf } from '../messages.js';

export const DRAG_TEXTS = {
  moveHint: 'Arrow keys move the window',
  dragHint: 'Alt+Enter starts dragging',
  dropOn: 'Enter drops on {0} ({1} of {2})',
  cropHint: 'Arrow keys move the crop area, and with Shift resize it. Enter crops',
};

/** What a screen reader says of things that can be dragged. */
export const dragText = /* @__PURE__ */ textsOf(DRAG_TEXTS);
