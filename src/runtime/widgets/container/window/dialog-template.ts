import type { Component } from '../../../core/component.js';
import { uiError } from '../../../core/errors.js';
import type { Page } from '../../../core/page.js';

/** A page, or its path, that replaces a built-in dialog. */
export type DialogTemplate = string | { readonly path: string } | null;

/** Only script can choose a template, so importing `zulc/runtime` sets this. It gives the template's roots. */
export const dialogTemplates: {
  build?: (template: NonNullable<DialogTemplate>, page: Page, arg: Record<string, unknown>) => Component[];
} = {};

/** Builds a template on `page`, and gives its root, which must be a `type`. `wanted` is how ZUML writes one. */
export function createDialog<Dialog>(
  template: NonNullable<DialogTemplate>,
  page: Page,
  arg: Record<string, unknown>,
  type: new () => Dialog,
  wanted: string,
): Dialog {
  const roots = dialogTemplates.build!(template, page, arg);
  const dialog = roots.find((root) => root instanceof type);
  for (const root of roots) root.parent = root === dialog ? page : (dialog ?? null);
  const path = typeof template === 'string' ? template : template.path;
  if (!dialog) throw uiError(`The root of the template ${path} must be ${wanted}`);
  return dialog as Dialog;
}
