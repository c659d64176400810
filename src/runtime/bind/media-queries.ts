import { execute } from '../core/execution.js';
import { annotation, callMember, membersWith } from '../page/decorated-members.js';
import { ClientInfoEvent } from '../widgets/features/events.js';
import type { Binder } from './binder.js';
import { BindContext } from './context.js';
import { notifyAfter } from './refresh.js';
import { viewModelHooks } from './view-model.js';

/** Called when a media query starts to match. The context's event describes the window. */
export const MatchMedia = /* @__PURE__ */ annotation<(string | string[])[]>(() =>
  viewModelHooks.started.add(followMedia),
);

function followMedia(binder: Binder<object>): void {
  const { view, viewModel } = binder;
  for (const member of typeof matchMedia === 'undefined' ? [] : membersWith(MatchMedia, viewModel)) {
    const query = matchMedia(member.options.flat().join(','));
    const run = (): unknown => {
      if (!query.matches) return undefined;
      const event = new ClientInfoEvent('onClientInfo', view);
      const result = callMember(member, viewModel, {}, new BindContext(binder, view, {}, null, event));
      notifyAfter(viewModel, member.name);
      return result;
    };
    const onChange = (): void => execute(run, view.page);
    view.whileAttached(() => {
      query.addEventListener('change', onChange);
      onChange();
      return () => query.removeEventListener('change', onChange);
    });
  }
}
