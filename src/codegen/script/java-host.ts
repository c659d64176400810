import type { JavaHost } from '../../java/host.js';
import { findClass } from '../../project/classes.js';
import type { Location } from '../../diagnostics/source-file.js';
import type { Module } from '../module.js';
import { globPages, usePages } from '../other-pages.js';
import { PAGE_FILE } from '../../project/project.js';

/** What the Java translator gets from the compiler. */
export function javaHost(
  module: Module,
  inlinePage: (markup: string, location: Location) => string,
): JavaHost {
  return {
    reporter: module.reporter,
    mark: (location) => module.mark(location),
    importName: (from, exported, wanted) => module.importName(from, exported, wanted),
    findClass: (name) => findClass(module.project, name),
    read: (path) => {
      module.dependencies.add(path);
      return module.project.read(path);
    },
    isRuntimeExport: (name) => module.catalogue.exports.includes(name),
    // A class that imported a page which imports the class would see it half loaded.
    usePages: (parts, location) =>
      void (PAGE_FILE.test(module.path)
        ? usePages(module, parts, location, 'at-once')
        : globPages(module, parts, 'at-once')),
    inlinePage,
  };
}
