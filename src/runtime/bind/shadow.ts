import { offerRetry, waitFor } from '../core/loading.js';
import { buildPage, findPage } from '../page/other-pages.js';
import type { PageDefinition } from '../page/page-definition.js';
import type { Arguments, Scope } from '../page/scope.js';
import { CompiledTemplate } from '../page/templates.js';
import { type Apply, shadows } from '../page/shadows.js';
import type { Component } from '../core/component.js';
import { toText } from '../core/convert.js';
import { execute } from '../core/execution.js';
import { Region } from './region.js';
import { requireTemplate } from './templates.js';
import { Watcher } from './watcher.js';

/** `<if>` and `<choose>` with a bound test. `read` gives the index of the branch to show. */
export function choose(
  scope: Scope,
  host: Component,
  place: string,
  read: () => number,
  body: (scope: Scope, branch: number) => void,
): void {
  let shown: unknown;
  const watcherFor = (region: Region): Watcher =>
    new Watcher(place, read, (branch) => {
      if (branch === shown) return;
      shown = branch;
      region.clear();
      region.fill((inner) => body(inner, branch as number));
    });
  Region.open(scope, host, watcherFor, true);
}

/** `<apply>`: its own content, a template or a page, with `parameters` as variables. It is built anew when one of `watched` changes. */
export function apply(
  scope: Scope,
  host: Component,
  place: string,
  source: () => { template?: unknown; templateURI?: unknown },
  parameters: Arguments,
  watched: readonly string[],
  body: (scope: Scope) => void,
  id?: string,
): void {
  let assigned: ReturnType<typeof source> = {};
  const current = (): ReturnType<typeof source> => ({ ...source(), ...assigned });
  const outer = scope.with(parameters);
  const arg: Arguments = Object.defineProperties(
    { ...scope.arg },
    Object.getOwnPropertyDescriptors(parameters),
  );
  const read = (): unknown[] => {
    const { template, templateURI } = current();
    return [toText(template), toText(templateURI), ...watched.map((name) => parameters[name])];
  };
  let builds = 0;
  const watcherFor = (region: Region): Watcher =>
    new Watcher(place, read, (values) => {
      const [name, uri] = values as string[];
      const build = ++builds;
      const showPage = (definition: PageDefinition): void => {
        if (build === builds && host.page) region.fill((inner) => buildPage(inner, definition, host, arg));
      };
      region.clear();
      const page = uri ? findPage(outer, uri) : undefined;
      const template = name && !uri ? requireTemplate(host, name) : undefined;
      const showWhenLoaded = (found: PageDefinition | Promise<PageDefinition>): void => {
        const show = (definition: PageDefinition): void => execute(() => showPage(definition), host.page);
        const retry = offerRetry(() => showWhenLoaded(findPage(outer, uri)));
        waitFor(host.page, Promise.resolve(found).then(show, retry));
      };
      if (page instanceof Promise) showWhenLoaded(page);
      else if (page) region.fill((inner) => buildPage(inner, page, host, arg));
      else if (template instanceof CompiledTemplate)
        region.fill((inner) => template.expand(inner, host, undefined, arg));
      else if (template) region.fill((inner) => inner.parts.push(...template.create(host, inner.before)));
      else region.fill((inner) => body(inner.derive({ arg })));
    });
  let watcher: Watcher;
  Region.open(
    outer,
    host,
    (region) => (watcher = watcherFor(region)),
    watched.length > 0 || id !== undefined,
  );
  if (id === undefined) return;
  const handle: Apply = {
    id,
    get template() {
      return current().template;
    },
    set template(template) {
      assigned = { ...assigned, template };
    },
    get templateURI() {
      return current().templateURI;
    },
    set templateURI(templateURI) {
      assigned = { ...assigned, templateURI };
    },
    recreate: () => watcher.refresh(true),
  };
  shadows.set(host, (shadows.get(host) ?? new Map()).set(id, handle));
}
