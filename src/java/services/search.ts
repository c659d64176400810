import type { JavaClass } from '../model/java-class.js';
import type { Project } from '../model/project.js';

export function withNested(owner: JavaClass): JavaClass[] {
  return [owner, ...[...owner.nested.values()].flatMap(withNested)];
}

/** The classes of the `.java` files that have a word in their text. What it means there is for their syntax to say. */
export function classesNaming(project: Project, word: RegExp): JavaClass[] {
  const { host } = project;
  return host
    .filesNaming(word)
    .flatMap((path) => [...project.unitOf(host.read(path)).classes.values()].flatMap(withNested));
}
