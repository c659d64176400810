import { loadCatalogue } from '../project/catalogue.js';
import { libraryClasses } from './library/classes.js';

/** The export of `zulc/runtime/java` that holds the statics of `Math`, `java.util.Collections` and the like. */
export function libraryClass(name: string): string | undefined {
  return (libraryClasses.get(name) ?? libraryClasses.get(`java.lang.${name}`))?.exported;
}

/** The export of `zulc/runtime/java` that gives a method its Java meaning on plain values. */
export function libraryMethod(name: string): string | undefined {
  return loadCatalogue().javaMethods[name] ? name : undefined;
}
