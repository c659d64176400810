import type { Entry } from './entry.js';

/** Mistakes in zscript and classes written in Java. */
export const javaEntries = {
  'java-syntax': {
    severity: 'error',
    message: 'This is not valid Java: {problem}.',
    help: 'Scripts are Java unless the block or the page names another language. For TypeScript, write `<zscript language="typescript">`.',
  },
  'java-unsupported': {
    severity: 'preview',
    message: '{construct} cannot be translated. {advice}',
    help: 'A Java construct is translated with its meaning or refused. Rewrite it, or port its class or script to TypeScript.',
  },
  'java-needs-server': {
    severity: 'preview',
    message: '{name} cannot run in a browser, because it needs {need}. {advice}',
    help: 'Databases, files, threads, reflection and containers stay on a back end. A `.ts` file beside a `.java` file replaces it, and `zulc migrate` writes its skeleton.',
  },
  'java-unknown-class': {
    severity: 'preview',
    message: 'The class {name} is neither in the project nor in the runtime. {advice}',
    help: 'Classes are found under the source roots, in `zulc/runtime` for `org.zkoss.*`, and in the supported part of the JDK. Jar files are not read.',
  },
  'java-unknown-member': {
    severity: 'preview',
    message: '{owner} has no {member} in the browser. {advice}',
    help: 'The method or field is misspelt, or is one that the runtime does not provide.',
  },
  'java-uninferred-type': {
    severity: 'preview',
    message: '{what} depends on a type that zulc could not infer. Declare the type, or add a cast.',
    help: 'Integer and floating-point arithmetic differ, and so do overloads. Give the lambda its parameter types, or keep the value in a variable with a declared type.',
  },
  'java-spring-bean': {
    severity: 'warning',
    message:
      'No container makes the bean "{name}" in a browser. It is null unless you register it with Services.',
    help: "Spring's `DelegatingVariableResolver` reads the runtime's registry of services, which a start-up listener fills.",
  },
  'java-unknown-name': {
    severity: 'preview',
    message: 'Nothing is named "{name}" here.',
    help: 'The name is not a variable, a field, a method or a class that this code can see.',
  },
} as const satisfies Record<string, Entry>;
