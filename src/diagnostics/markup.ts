import type { Entry } from './entry.js';

/** Mistakes in what a page says. */
export const markupEntries = {
  'unknown-tag': {
    severity: 'preview',
    message: 'Unknown tag <{tag}>.{advice}',
    help: 'Define your own tags with `<?component?>` or in `lang-addon.xml`. HTML elements need the `native` namespace.',
  },
  'unsupported-tag': {
    severity: 'preview',
    message: '<{tag}> cannot be used: {reason}.',
    help: 'The tag is part of ZK, but has no counterpart here.',
  },
  'missing-library': {
    severity: 'preview',
    message: '<{tag}> needs a library that is not installed. Run: {command}',
    help: 'Heavy libraries are optional peers of zulc. Install them in the project, or beside zulc.',
  },
  'unknown-property': {
    severity: 'error',
    message: '<{tag}> has no property "{name}".',
    help: 'See the component reference. For a value of your own, use `<custom-attributes>`; for a DOM attribute, the `client/attribute` namespace.',
  },
  retired: {
    severity: 'warning',
    message: '{what} is from an older ZK and has no effect. {advice}',
    help: 'The page works without it, so it can be removed.',
  },
  'no-effect': {
    severity: 'warning',
    message: '{what} has no effect here. {advice}',
    help: 'ZK accepts it, but it has no counterpart here. The page works without it.',
  },
  'unknown-event': {
    severity: 'warning',
    message: '<{tag}> never fires "{name}" by itself.',
    help: 'Any `onXxx` is legal, since script can send it, but this one is nearly the name of a known event.',
  },
  'bad-literal': {
    severity: 'error',
    message: '"{value}" is not a valid {name}: {expected}.',
    help: 'Literal attributes are converted by the compiler.',
  },
  'not-a-flag': {
    severity: 'preview',
    message: '"{value}" is not a valid {name}: it must be true or false. ZK reads it as false.',
    help: 'Unlike in HTML, only the word true turns a property on.',
  },
  'bad-attribute': {
    severity: 'error',
    message: '{problem}',
    help: 'The attribute is missing, misspelt, or not in the form that its element or directive takes.',
  },
  'forbidden-child': {
    severity: 'error',
    message: '{child} cannot be inside <{parent}>. {advice}',
    help: 'Some components take only certain children, and some belong only in certain parents.',
  },
  'misplaced-element': {
    severity: 'error',
    message: '{element} must be {place}.',
    help: 'Move the element.',
  },
  'duplicate-id': {
    severity: 'error',
    message: 'The id "{id}" is already used on line {line}, in the same ID space.',
    help: 'Ids are unique within a page, a window, an include, a macro or an `<idspace>`.',
  },
  'missing-file': {
    severity: 'preview',
    message: 'The file "{path}" does not exist.',
    help: 'A path that starts with `/` starts from the web root, which `--root` sets.',
  },
  'outside-root': {
    severity: 'error',
    message: '"{path}" is outside the web root and the source roots.',
    help: 'Move the file, or widen the root with `--root` or `--source-root`.',
  },
  'endless-include': {
    severity: 'error',
    message: 'This page includes itself without a condition: {chain}.',
    help: 'Put `if` or `forEach` on one of the includes. At run time, pages may nest 100 deep.',
  },
  'missing-class': {
    severity: 'preview',
    message: 'The class {name} was not found: {advice}',
    help: '`com.acme.Todo` is `com/acme/Todo.ts` (or `.js`, or `.java`) under a source root, or an alias. `--preview` renders the page without it.',
  },
  'missing-taglib': {
    severity: 'preview',
    message: 'The tag library "{uri}" was not found.',
    help: "ZK's core library is built in. Others are `.tld` files in the project, or `<?xel-method?>` directives.",
  },
  'unknown-function': {
    severity: 'error',
    message: 'Unknown function {name}.',
    help: 'The tag library of that prefix has no such function.',
  },
  'undeclared-taglib': {
    severity: 'preview',
    message:
      'Unknown function {prefix}:{name}: no tag library has the prefix "{prefix}". For the core library, add <?taglib uri="http://www.zkoss.org/dsp/web/core" prefix="{prefix}"?>.',
    help: 'A prefix is declared by `<?taglib?>` or `<?xel-method?>`, or for every page in `lang-addon.xml`.',
  },
  'ignored-attribute': {
    severity: 'warning',
    message: '{owner} has no attribute "{name}", so it is ignored, as in ZK.',
    help: 'Check its spelling, or remove it.',
  },
  'unknown-directive': {
    severity: 'warning',
    message: 'Unknown directive <?{name}?> is ignored.',
    help: 'Check its spelling.',
  },
  'unknown-annotation': {
    severity: 'error',
    message: 'Unknown annotation @{name}.',
    help: 'To give a property text that looks like an annotation, put the attribute in the `zul` namespace.',
  },
  'custom-annotation': {
    severity: 'warning',
    message: '@{name} is no binding. It has an effect only if code reads it with getAnnotation.',
    help: 'Annotations of your own are kept on the component.',
  },
  'bad-binding': {
    severity: 'error',
    message: '{problem}',
    help: 'See the guide to data binding.',
  },
  'surplus-parenthesis': {
    severity: 'warning',
    message: 'This ")" closes nothing, so it is ignored, as in ZK.',
    help: 'Remove it, or check that the annotation before it does not end too early.',
  },
  'unknown-label': {
    severity: 'warning',
    message: 'No label file has the key "{key}".',
    help: 'The expression is empty. Check the spelling, or add the label.',
  },
  'unknown-icon': {
    severity: 'warning',
    message: 'There is no icon "{name}".',
    help: 'Only a name that is close to a built-in one is reported. Give an icon of your own a class without `z-icon-`.',
  },
  'unknown-variable': {
    severity: 'warning',
    message: 'Nothing defines "{name}", so it is empty.',
    help: 'A name is reported if it is close to one that is in scope, and no file of the project could define it.',
  },
  'plus-on-text': {
    severity: 'warning',
    message: 'In an expression + adds numbers, so this fails when it is evaluated. Join texts with +=.',
    help: "Write `'Hello ' += vm.name`.",
  },
  'macro-argument-bound': {
    severity: 'warning',
    message: '{path} reads arg.{name} once, before this binding has loaded. Write @load(arg.{name}) there.',
    help: 'A macro is built before the bindings of its tag load, so only a binding in it sees their values.',
  },
  'bound-attribute': {
    severity: 'warning',
    message: '<{tag}> has no property "{name}", so the value becomes a custom attribute.',
    help: 'That is what the older `@{…}` binding does. Check the spelling, or remove the binding.',
  },
  'binding-ignored': {
    severity: 'warning',
    message: 'A binding in "{name}" does nothing, as in ZK. {advice}',
    help: '`if`, `unless` and `forEach` are evaluated once, before any binding is loaded.',
  },
  'server-only': {
    severity: 'warning',
    message: '{what} has a meaning only on a server. {advice}',
    help: 'Pages run from static files, so what needs a request or a response belongs to the back end or the web server.',
  },
  'unsupported-language': {
    severity: 'preview',
    message: 'Scripts in {language} cannot be compiled. Write this one in TypeScript, JavaScript or Java.',
    help: 'Set `language="typescript"` on the block, or `zscriptLanguage` on the page.',
  },
  'computed-code': {
    severity: 'error',
    message: '{what} cannot be put together at run time. {advice}',
    help: 'The browser gets no compiler and no `eval`, so that pages stay small and work under a content security policy.',
  },
  'computed-script': {
    severity: 'warning',
    message:
      'The script given to {name} cannot be compiled from its literals. At run time, only a call of a global function with literal arguments is accepted.',
    help: 'Write the script as one expression of literals. What is joined to them must be a whole value, or be inside a string.',
  },
  'computed-setting': {
    severity: 'warning',
    message:
      'This name is put together at run time, so the settings that fit it are not sent to the browser: {names}.',
    help: 'A library property may be a secret, so it is published only where code reads it by its whole name.',
  },
  'private-pages': {
    severity: 'warning',
    message:
      'This path is put together at run time, and fits pages that a server keeps private. They are published: {pages}.',
    help: 'Anybody can read a published page. Start the path with a literal folder that holds only the pages that are meant.',
  },
  'unnamed-data': {
    severity: 'warning',
    message: 'This file is published, although no page, class or script names it.',
    help: 'A build copies the data files of the web root. Move one that is not meant for visitors into `WEB-INF`, or out of the web root.',
  },
  'client-api': {
    severity: 'warning',
    message: "{what} is a part of ZK's client engine that is not here. {advice}",
    help: 'The guide to script for the browser lists what client code can use.',
  },
  'type-error': {
    severity: 'error',
    message: '{problem}',
    help: 'TypeScript found this with `zulc check --types`.',
  },
} as const satisfies Record<string, Entry>;
