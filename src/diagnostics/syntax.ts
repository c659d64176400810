import type { Entry } from './entry.js';

/** Mistakes in a file's bytes, its XML and its expressions. */
export const syntaxEntries = {
  'file-too-large': {
    severity: 'error',
    message: 'This file is larger than the limit of {limit} MB.',
    help: 'Split the page with `<include>`, or give long data to a component as a model.',
  },
  'legacy-encoding': {
    severity: 'warning',
    message: 'This file is not {encoding}, so it is read as {legacy}.',
    help: 'Save it as UTF-8. For Java, `project.build.sourceEncoding` names another encoding; for labels, `org.zkoss.util.label.web.charset` does.',
  },
  'label-escape': {
    severity: 'warning',
    message: 'A label file has no escapes, so {escape} is shown as it stands, as in ZK.',
    help: 'Write the character itself, and save the file as UTF-8.',
  },
  'label-too-long': {
    severity: 'error',
    message: 'With its references filled in, the label "{key}" is longer than {limit} characters.',
    help: 'Labels that each refer several times to the next grow very quickly.',
  },
  'missing-labels': {
    severity: 'warning',
    message: 'The label file "{path}" does not exist, in any language.',
    help: 'A `label-location` starts from the web root. Without its file, every label of it would be empty.',
  },
  'invalid-bytes': {
    severity: 'error',
    message: 'The bytes here are not valid {encoding}: the file is probably in another encoding. {cure}',
    help: 'A file is UTF-8 unless a byte-order mark or its XML declaration says otherwise. The compiler does not guess a code page.',
  },
  'unknown-encoding': {
    severity: 'error',
    message: 'The encoding "{encoding}" is not supported. Save the file as UTF-8.',
    help: 'The encodings of the WHATWG Encoding Standard are supported.',
  },
  'xml-syntax': {
    severity: 'error',
    message: '{problem}',
    help: 'A page must be well-formed XML. Script that uses `<` or `&` is easiest to write inside `<![CDATA[ … ]]>`.',
  },
  'unclosed-tag': {
    severity: 'error',
    message: '<{tag}> from line {line} is still open at {found}. Close it with </{tag}>, or write <{tag}/>.',
    help: 'Every element needs an end tag, and elements must close in the reverse order of opening.',
  },
  'bad-reference': {
    severity: 'error',
    message: '{problem}',
    help: 'XML knows `&amp;`, `&lt;`, `&gt;`, `&quot;`, `&apos;` and numbers such as `&#160;`. Pages with a DOCTYPE, and `.zhtml` pages, may use the names of HTML too.',
  },
  'duplicate-attribute': {
    severity: 'error',
    message: 'The attribute "{name}" is given twice.',
    help: 'Keep one of them.',
  },
  'undeclared-prefix': {
    severity: 'error',
    message:
      'The prefix "{prefix}" is not declared. Add xmlns:{prefix}="{namespace}" to this element or one around it.',
    help: 'The usual namespaces are `native`, `xhtml`, `client` and `client/attribute`.',
  },
  'external-entity': {
    severity: 'error',
    message: 'The entity "{name}" is external, and external entities are not read.',
    help: 'Use `<include>` for shared markup and labels for shared text.',
  },
  'entity-expansion': {
    severity: 'error',
    message: 'Entities expand to more than the limit of {limit} characters, or refer to themselves.',
    help: 'Write the text in the page, or use labels.',
  },
  'too-deep': {
    severity: 'error',
    message: '{what} nested deeper than the limit of {limit}.',
    help: 'Flatten the page, or move logic into a class.',
  },
  'el-syntax': {
    severity: 'error',
    message: 'Bad expression: {problem}.',
    help: 'Expressions are EL 3. To write `${` as text, put a backslash before it.',
  },
  'script-syntax': {
    severity: 'error',
    message: 'This is not valid {language}: {problem}.',
    help: 'Scripts are compiled with the page, as strict-mode code.',
  },
} as const satisfies Record<string, Entry>;
