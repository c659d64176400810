import { createPage, requirePage } from '../../../page/other-pages.js';
import type { PageDefinition } from '../../../page/page-definition.js';
import { componentsOf, Scope, type Arguments } from '../../../page/scope.js';
import { uiError } from '../../../core/errors.js';
import type { Page } from '../../../core/page.js';

/** A page, or its path, that replaces a built-in dialog. */
export type DialogTemplate = string | PageDefinition | null;

/** Builds a template on `page`, and gives its root, which must be a `type`. `wanted` is how ZUML writes one. */
export function createDialog<Dialog>(
  template: string | PageDefinition,
  page: Page,
  arg: Arguments,
  type: new () => Dialog,
  wanted: string,
): Dialog {
  const scope = new Scope(page).derive({ path: page.requestPath });
  const definition = typeof template === 'string' ? requirePage(scope, template) : template;
  const roots = componentsOf(createPage(scope, definition, page, null, arg));
  const dialog = roots.find((root) => root instanceof type);
  for (const root of roots) root.parent = root === dialog ? page : (dialog ?? null);
  if (!dialog) throw uiError(`The root of the template ${definition.path} must be ${wanted}`);
  return dialog as Dialog;
}
