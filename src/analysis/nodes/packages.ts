import { findPackage, installCommand } from '../../project/peer-packages.js';
import type { Element } from '../../parser/tree.js';
import type { PageContext } from '../context.js';

/** Reports the optional peers that a tag needs and that are not installed. */
export function checkPackages(page: PageContext, element: Element, packages: readonly string[]): void {
  const missing = packages.filter((name) => !findPackage(name, page.project.root));
  if (missing.length)
    page.reporter.report('missing-library', element.location, {
      tag: element.name,
      command: installCommand(missing),
    });
}
