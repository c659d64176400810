import { annotation, callMember, membersWith } from '../page/decorated-members.js';
import { enable } from '../core/feature.js';
import { historyEvents } from '../widgets/features/history-events.js';
import type { Binder } from './binder.js';
import { BindContext } from './context.js';
import { notifyAfter } from './refresh.js';
import { viewModelHooks } from './view-model.js';

const EVENT = 'onHistoryPopState';

/** Called when the user goes to a state that `pushHistoryState` had added. The context has the event. */
export const HistoryPopState = /* @__PURE__ */ annotation<[]>(() =>
  viewModelHooks.started.add(followHistory),
);

function followHistory(binder: Binder<object>): void {
  const { view, viewModel } = binder;
  for (const member of membersWith(HistoryPopState, viewModel)) {
    enable(EVENT, historyEvents);
    view.addEventListener(EVENT, (event) => {
      const result = callMember(member, viewModel, {}, new BindContext(binder, view, {}, null, event));
      notifyAfter(viewModel, member.name);
      return result;
    });
  }
}
