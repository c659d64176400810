import { createPage, requirePage } from '../../page/other-pages.js';
import type { PageDefinition } from '../../page/page-definition.js';
import { componentsOf, Scope } from '../../page/scope.js';
import { dialogTemplates } from '../../widgets/container/window/dialog-template.js';

dialogTemplates.build = (template, page, arg) => {
  const scope = new Scope(page).derive({ path: page.requestPath });
  const definition =
    typeof template === 'string' ? requirePage(scope, template) : (template as PageDefinition);
  return componentsOf(createPage(scope, definition, page, null, arg));
};
