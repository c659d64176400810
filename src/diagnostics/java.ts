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
  'java-cannot-wait': {
    severity: 'preview',
    message:
      'This call waits for a back end ({chain}), but nothing can wait in {obstacle}. Get the value beforehand.',
    help: 'Commands, listeners, constructors, getters, validators, converters and the steps of streams can wait. Code that must answer at once cannot: load what it needs first, and keep that in a field or a map.',
  },
  'java-uninferred-type': {
    severity: 'preview',
    message: '{what} depends on a type that zulc could not infer. Declare the type, or add a cast.',
    help: 'Integer and floating-point arithmetic differ, and so do overloads. Give the lambda its parameter types, or keep the value in a variable with a declared type.',
  },
  'java-spring-bean': {
    severity: 'warning',
    message: 'The project defines no bean "{name}". It is null unless you register it with Services.',
    help: "Beans are found by Spring's annotations and in its XML files. `Services.register(name, value)` in a start-up listener gives any other.",
  },
  'no-back-end': {
    severity: 'preview',
    message: 'This asks who is signed in, which only a back end knows. Name one with --services.',
    help: 'The page then asks `CurrentUser/get` there once, before it is built. `zulc services --spring` writes that endpoint.',
  },
  'java-no-bean': {
    severity: 'preview',
    message: 'The project defines no one bean of the class {type} to inject here.',
    help: 'Mark one class with `@Component` or `@Primary`, or name the bean with `@Qualifier`. With `--service`, the class stays on the server.',
  },
  'java-bean-needs-server': {
    severity: 'preview',
    message:
      'The bean "{name}" cannot be made in a browser, because {obstacle}. Keep it on the server with --services, or replace its class with a .ts file.',
    help: 'With `--services URL`, repositories stay on the server, and `--service PATTERN` names further classes that do.',
  },
  'service-arguments': {
    severity: 'warning',
    message: '{name} stays on the server, so the arguments of its constructor are not sent.',
    help: 'The back end makes its own instance of a service. Pass what a call depends on to the method.',
  },
  'wire-credential': {
    severity: 'warning',
    message:
      '{property} looks like a credential, and would be sent to the browser. Mark it with @JsonIgnore, or as WRITE_ONLY with @JsonProperty.',
    help: '`zulc services` looks at the name alone. Every property with a public getter is part of an answer.',
  },
  'wire-lazy': {
    severity: 'warning',
    message:
      '{property} is a lazy relation. Writing it as JSON loads all of it, or fails outside a transaction. Mark it with @JsonIgnore, or fetch it in the service.',
    help: 'A page cannot load a relation when it first reads it, as it could in ZK.',
  },
  'wire-cycle': {
    severity: 'warning',
    message:
      '{property} can lead back to its own class, and JSON cannot hold a cycle. Mark one side with @JsonIgnore, or answer with a class made for the page.',
    help: 'Jackson fails on objects that refer to each other. A tree without references to its parents is fine.',
  },
  'wire-hidden': {
    severity: 'warning',
    message:
      '{method}() is not public, so its controller will not compile. Make it public, or move the controller into its package.',
    help: '`zulc services --spring` writes all controllers into one package.',
  },
  'service-type': {
    severity: 'preview',
    message: '{method}() cannot be called from a browser, because {type} cannot be sent as JSON.',
    help: "A service's methods take and give text, numbers, dates, enums, beans and collections of those. Add a method that does to the service.",
  },
  'java-unknown-name': {
    severity: 'preview',
    message: 'Nothing is named "{name}" here.',
    help: 'The name is not a variable, a field, a method or a class that this code can see.',
  },
} as const satisfies Record<string, Entry>;
