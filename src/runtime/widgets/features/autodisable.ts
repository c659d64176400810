import type { Component } from '../../core/component.js';
import { execution, post } from '../../core/execution.js';
import type { Feature } from '../../core/feature.js';

type Disablable = Component & { disabled?: boolean; autodisable?: string };

const listening = new WeakSet<Component>();

/** Disables the named components until the listeners have finished. A name after `+` stays disabled. */
export const autodisable: Feature = (component: Disablable) => {
  if (listening.has(component)) return;
  listening.add(component);
  component.addEventListener(
    'checked' in component ? 'onCheck' : 'onClick',
    () => disable(component),
    Infinity,
  );
};

function disable(source: Disablable): void {
  const earlier = new Set(execution.pending.keys());
  const targets = (source.autodisable ?? '').split(',').flatMap((entry) => {
    const id = entry.replace('+', '').trim();
    const target: Disablable | null = id === 'self' ? source : source.getFellowIfAny(id, true);
    if (target && entry.includes('+')) target.disabled = true;
    return target ? [target] : [];
  });
  // Listeners that finish at once leave no time for a second click, and may set `disabled` themselves.
  post(async () => {
    const started = [...execution.pending.keys()].filter((promise) => !earlier.has(promise));
    const waiting = started.length ? targets.filter((target) => !target.disabled) : [];
    for (const target of waiting) target.disabled = true;
    await Promise.all(started);
    for (const target of waiting) target.disabled = false;
  }, -Infinity);
}
