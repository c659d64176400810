import type { Reporter } from '../../diagnostics/reporter.js';
import type { JavaHost } from '../../java/host.js';
import { loadCatalogue } from '../../project/catalogue.js';
import { findClass } from '../../project/classes.js';
import type { Project } from '../../project/project.js';

/** What Java's model needs to read a project's classes. `dependencies` gains each file that it reads. */
export function readingHost(project: Project, reporter: Reporter, dependencies: Set<string>): JavaHost {
  return {
    reporter,
    findClass: (name) => findClass(project, name),
    read: (path) => {
      dependencies.add(path);
      return project.read(path);
    },
    isRuntimeExport: (name) => loadCatalogue().exports.includes(name),
    // Nothing is written with this host.
    mark: () => '',
    importName: (_, exported) => exported,
    inlinePage: () => undefined,
  };
}
