// Mistakes that would pass in silence. Each is reported only where the page leaves little doubt.
import { nearest } from '../diagnostics/nearest.js';
import type { Snippet } from '../diagnostics/snippet.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Expression as Syntax, ExpressionOf as SyntaxOf } from '../el/expression.js';
import type { Attribute } from '../parser/tree.js';
import { iconTable } from '../project/icons.js';
import { labelFiles, parseLabels } from '../project/labels.js';
import { isFile } from '../project/project.js';
import { isBinding } from './binding/annotations.js';
import type { PageContext } from './context.js';
import type { Site } from './el/expression.js';

/** The names after `labels`, if that is where a path starts. */
function labelPath(node: Syntax): string[] | undefined {
  if (node.kind === 'name') return node.name === 'labels' ? [] : undefined;
  return node.kind === 'property' ? labelPath(node.target)?.concat(node.name) : undefined;
}

/** The keys of all locales. Undefined if there are none, or code registers further ones. */
function labelKeys({ project, unit: { sources } }: PageContext): string[] | undefined {
  return sources.remember('label keys', () => {
    const files = [...labelFiles(project).values()].flat();
    if (!files.length || sources.filesWith(/\bLabels\.register\b/).length) return undefined;
    return [...new Set(files.flatMap((file) => parseLabels(project.read(file)).map(({ key }) => key)))];
  });
}

export function checkLabelKey({ page, frame, source }: Site, node: SyntaxOf<'property'>): void {
  const above = frame.variables.has('labels') ? undefined : labelPath(node.target);
  const keys = above && labelKeys(page);
  if (!keys || node.name === '$') return;
  const prefix = above.map((name) => `${name}.`).join('');
  const names = keys
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(prefix.length).split('.')[0]);
  if (!names.length || names.includes(node.name)) return;
  const near = nearest(node.name, names);
  page.reporter.report('unknown-label', source.at(node.nameStart), {
    key: prefix + node.name,
    suggestion: near && prefix + near,
  });
}

export function checkSum({ page, source }: Site, { operator, left, right }: SyntaxOf<'binary'>): void {
  const isText = (node: Syntax): boolean =>
    node.kind === 'literal' &&
    typeof node.value === 'string' &&
    node.value !== '' &&
    !/^[-+]?\.?\d/.test(node.value);
  const text = operator === '+' && [left, right].find(isText);
  if (text) page.reporter.report('plus-on-text', source.at(text.start), {});
}

/** A project may have icons of its own, so only a name that is close to a built-in one is reported. */
export function checkIcons({ reporter }: PageContext, source: Snippet): void {
  for (const { 1: name, index } of source.text.matchAll(/z-icon-([a-z\d-]+)(?!\S)/g)) {
    const { rules } = iconTable();
    const near = !Object.hasOwn(rules, name) && name.length > 3 && nearest(name, Object.keys(rules), 1);
    if (near)
      reporter.report('unknown-icon', source.at(index), {
        name: `z-icon-${name}`,
        suggestion: `z-icon-${near}`,
      });
  }
}

/** A variable may come from anywhere at run time. One is reported if it resembles another, and no file could define it. */
export function checkVariable({ page, frame }: Site, name: string, location: Location): void {
  const known = [
    ...frame.variables.keys(),
    ...frame.likely.keys(),
    ...Object.keys(page.catalogue.implicitObjects),
  ];
  const suggestion =
    name.length > 1 && !name.includes('$') && !known.includes(name) && nearest(name, known, 1);
  if (!suggestion) return;
  const defining = new RegExp(
    `["']${name}["']|\\b${name}\\s*[=;:]|\\b(?:class|function|import)\\b.*\\b${name}\\b`,
    'i',
  );
  if (!defining.test(page.document.file.text) && !page.unit.sources.filesWith(defining).length)
    page.reporter.report('unknown-variable', location, { name, suggestion });
}

/** A macro is built before the bindings of its tag load, so its `${arg.name}` never sees them. */
export function checkMacroArguments(
  { project, reporter }: PageContext,
  path: string,
  attributes: readonly Attribute[],
): void {
  const bound = attributes.filter((attribute) => /^\w+$/.test(attribute.name) && isBinding(attribute));
  const file = bound.length > 0 && project.locate(path, '');
  if (!file || !isFile(file)) return;
  const { text } = project.read(file);
  for (const { name, location } of bound)
    if (new RegExp(`\\$\\{[^}]*\\barg\\.${name}\\b`).test(text))
      reporter.report('macro-argument-bound', location, { name, path });
}
