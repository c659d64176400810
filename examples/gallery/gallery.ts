/// <reference types="vite/client" />
import { Init, Preferences, type BindContext, type PreferenceValues } from 'zulc/runtime';
import { sourceHtml } from '../manual/source-text.js';

const FIRST = ['buttons', 'inputs', 'choices', 'data', 'tables', 'containers', 'navigation', 'layouts'];
const files = import.meta.glob<string>('./parts/*.zul', { query: '?raw', import: 'default', eager: true });
const sources = new Map(
  Object.entries(files).map(([path, text]) => [path.slice('./parts/'.length, -'.zul'.length), text]),
);

export class Gallery {
  readonly parts = [...new Set([...FIRST, ...sources.keys()])];
  readonly densities = ['normal', 'compact', 'touch'];
  part = FIRST[0];

  @Init start(_named: object, { query }: BindContext): void {
    if (sources.has(query.part)) this.part = query.part;
  }

  get source(): string {
    return sourceHtml(sources.get(this.part)!);
  }

  get density(): string {
    return Preferences.get('density') ?? 'normal';
  }

  set density(density: string) {
    void Preferences.set('density', density === 'normal' ? null : (density as PreferenceValues['density']));
  }

  show(part: string): void {
    this.part = part;
    history.replaceState(null, '', `?part=${part}`);
  }

  reset(): Promise<void> {
    return Preferences.reset();
  }
}
