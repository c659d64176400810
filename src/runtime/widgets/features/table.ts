import type { Feature } from '../../core/feature.js';

type Loader = () => Promise<Feature>;

/**
 * Each feature, with the properties and events that trigger it. The compiler imports a feature where it sees
 * a trigger; pages with script load the others on first use. Each is also exported from `./index.ts`.
 */
export const featureTable: readonly (readonly [triggers: readonly string[], load: Loader])[] = [
  [['autodisable'], () => import('./autodisable.js').then((module) => module.autodisable)],
  [['onFocus', 'onBlur'], () => import('./focus-events.js').then((module) => module.focusEvents)],
  [['hflex', 'vflex'], () => import('./flex.js').then((module) => module.flex)],
  [['onOK', 'onCancel', 'onCtrlKey'], () => import('./keys.js').then((module) => module.keys)],
  [['popup', 'context', 'tooltip'], () => import('./popups.js').then((module) => module.popups)],
  [['draggable'], () => import('./drag-and-drop.js').then((module) => module.dragAndDrop)],
  [['action', 'clientAction'], () => import('./action.js').then((module) => module.action)],
  [['renderdefer'], () => import('./render-defer.js').then((module) => module.renderDefer)],
  [['onAfterSize'], () => import('./after-size.js').then((module) => module.afterSize)],
  [['onSwipe'], () => import('./swipe.js').then((module) => module.swipe)],
  [['onClientInfo'], () => import('./client-info.js').then((module) => module.clientInfo)],
  [['onVisibilityChange'], () => import('./visibility-change.js').then((module) => module.visibilityChange)],
  [
    [
      'onKeyDown',
      'onKeyPress',
      'onKeyUp',
      'onMouseDown',
      'onMouseUp',
      'onMouseEnter',
      'onMouseLeave',
      'onFocusIn',
      'onFocusOut',
      'onInput',
      'onDrag',
    ],
    () => import('./dom-events.js').then((module) => module.domEvents),
  ],
  [['upload'], () => import('./upload.js').then((module) => module.upload)],
  [
    ['onBookmarkChange', 'onHistoryPopState'],
    () => import('./history-events.js').then((module) => module.historyEvents),
  ],
];
