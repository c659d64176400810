import type { Feature } from '../core/feature.js';

type Loader = () => Promise<Feature>;

/**
 * Each feature, with the properties and events that trigger it. The compiler imports a feature where it sees
 * a trigger; pages with script load the others on first use. Each is also exported from `./index.ts`.
 */
export const featureTable: readonly (readonly [triggers: readonly string[], load: Loader])[] = [
  [['autodisable'], () => import('../widgets/features/autodisable.js').then((module) => module.autodisable)],
  [
    ['onFocus', 'onBlur'],
    () => import('../widgets/features/focus-events.js').then((module) => module.focusEvents),
  ],
  [['hflex', 'vflex'], () => import('../widgets/features/flex.js').then((module) => module.flex)],
  [
    ['onOK', 'onCancel', 'onCtrlKey'],
    () => import('../widgets/features/keys.js').then((module) => module.keys),
  ],
  [
    ['popup', 'context', 'tooltip'],
    () => import('../widgets/features/popups.js').then((module) => module.popups),
  ],
  [['draggable'], () => import('../widgets/features/drag-and-drop.js').then((module) => module.dragAndDrop)],
  [['action', 'clientAction'], () => import('../widgets/features/action.js').then((module) => module.action)],
  [['renderdefer'], () => import('../widgets/features/render-defer.js').then((module) => module.renderDefer)],
  [['onAfterSize'], () => import('../widgets/features/after-size.js').then((module) => module.afterSize)],
  [['onSwipe'], () => import('../widgets/features/swipe.js').then((module) => module.swipe)],
  [['onClientInfo'], () => import('../widgets/features/client-info.js').then((module) => module.clientInfo)],
  [
    ['onVisibilityChange'],
    () => import('../widgets/features/visibility-change.js').then((module) => module.visibilityChange),
  ],
  [['upload'], () => import('../widgets/features/upload.js').then((module) => module.upload)],
  [
    ['onBookmarkChange', 'onHistoryPopState'],
    () => import('./history-events.js').then((module) => module.historyEvents),
  ],
];
