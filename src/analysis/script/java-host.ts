import type { Reporter } from '../../diagnostics/reporter.js';
import { type JavaHost, PROMISES } from '../../java/host.js';
import { loadCatalogue } from '../../project/catalogue.js';
import { findClass } from '../../project/classes.js';
import { declaredBeans } from '../../project/declared-beans.js';
import type { Sources } from '../sources.js';

/** What Java's model needs to read a project's classes. `dependencies` gains each file that it reads. */
export function readingHost(sources: Sources, reporter: Reporter, dependencies: Set<string>): JavaHost {
  const { project } = sources;
  return {
    reporter,
    services: project.services,
    filesNaming: (word) => sources.filesWith(word).filter((file) => file.endsWith('.java')),
    hasAsyncClasses: () => sources.filesWith(PROMISES).some((file) => file.endsWith('.ts')),
    declaredBeans: () => declaredBeans(project),
    remember: (key, compute) => sources.remember(key, compute),
    findClass: (name) => findClass(project, name),
    read: (path) => {
      dependencies.add(path);
      return sources.remember(`text ${path}`, () => project.read(path));
    },
    isRuntimeExport: (name) => loadCatalogue().exports.includes(name),
    // Nothing is written with this host.
    mark: () => '',
    importName: (_, exported) => exported,
    inlinePage: () => undefined,
  };
}
