import { at } from '../page/locate.js';
import type { Scope } from '../page/scope.js';
import type { Component } from '../core/component.js';
import { plain } from '../core/java-text.js';
import { binderOf } from './binder.js';
import { Draft, draftOf } from './draft.js';
import { validate, type HelperSource } from './converter-and-validator-calls.js';
import type { Conditions, SaveTarget } from './property.js';
import { notify, notifyNow } from './refresh.js';
import { keepIn, keepLoaded } from './register.js';
import { Watcher } from './watcher.js';

interface Source<Bean> extends Conditions {
  place: string;
  read: () => Bean;
}

/** `form="…"`: an object that reads as the bean, but keeps what is written to it until a command saves it. */
export function form<Bean>(
  scope: Scope | null,
  component: Component,
  name: string,
  loads: readonly (Source<Bean> & { once?: boolean })[],
  saves: readonly (Source<unknown> & { target: SaveTarget; validator?: HelperSource })[],
): Bean {
  const binder = binderOf(component);
  // `@init` may give a form that the view model made, in place of a bean.
  const first = loads.find(({ once }) => once);
  const given = first && draftOf(at(first.place, first.read));
  const draft = given ?? draftOf(component.getAttribute(name)) ?? new Draft(null);
  component.setAttribute(name, draft.proxy);
  component.setAttribute(`${name}Status`, draft.status);

  for (const { place, read, before, after, once } of loads) {
    if (once && given) continue;
    const watcher = new Watcher(place, read, (bean) => {
      draft.load(plain(bean));
      for (const proxy of draft.proxies()) notifyNow(proxy);
      binder.validationMessages.clearMessages(component);
    });
    if (!before && !after) watcher.refresh();
    if (!before && !after && !once) keepLoaded(scope, component, watcher);
    if (!once)
      keepIn(binder.loaders, component, { component, before, after, load: () => watcher.refresh(true) });
  }

  for (const { place, read, target, before, after, validator } of saves) {
    const binding = { component, validator };
    keepIn(binder.savers, component, {
      component,
      before,
      after,
      prepare() {
        const bean = at(place, read);
        const own = { base: draft.proxy, property: '.', value: draft.proxy };
        const fields = draft
          .fields()
          .flatMap(([property, value]) => [draft.proxy, bean].map((base) => ({ base, property, value })));
        // As in ZK, every field is validated with the form, also one that the user never touched.
        const proxies: unknown[] = draft.proxies();
        const inputs = [...binder.savers]
          .filter((saver) => !saver.before && !saver.after && proxies.includes(saver.base?.()))
          .flatMap((saver) => saver.prepare() ?? []);
        const save = (): void => {
          if (bean == null) return;
          draft.saveTo(bean);
          const [base, key] = target();
          notify(base, String(key));
        };
        return {
          properties: fields,
          validate: (all, command) =>
            [
              ...inputs.map((input) => input.validate(all, command)),
              at(place, () => validate(binding, own, all, command)),
            ].every(Boolean),
          save: () => at(place, save),
        };
      },
    });
  }
  return draft.proxy as Bean;
}
