import { attributeOf, elementsOf, type Attribute, type Element } from '../../parser/tree.js';
import { CONTROL_ATTRIBUTES, itemsCode } from '../attributes/control.js';
import { isBinding } from '../binding/property.js';
import { bind, readOf, variablesOf } from '../binding/variables.js';
import { declare, uncertain, without, type Frame, type PageContext } from '../context.js';
import { el } from '../el/expression.js';
import { emitNodes, isSpecial } from '../nodes.js';
import { usePages } from '../other-pages.js';
import { allowOnly, required } from '../required.js';
import { objectLiteral, quote } from '../writer.js';
import { importDefinedPage } from './macro.js';
import { hasExpressions } from './template.js';

const SHADOW_TAGS = ['apply', 'forEach', 'if', 'choose', 'when', 'otherwise'];
const OWN = ['id', 'dynamicValue', ...CONTROL_ATTRIBUTES];

export function isShadow(page: PageContext, { name, namespace, qualifiedName }: Element): boolean {
  if (namespace === 'shadow' || page.definitions.get(name)?.templateUri) return true;
  return (
    SHADOW_TAGS.includes(name) &&
    (name === qualifiedName || namespace === 'zul') &&
    !page.definitions.has(name)
  );
}

/** Emits the first branch whose test holds. If a test is bound, the choice is made again as it changes. */
function emitBranches(page: PageContext, frame: Frame, element: Element, branches: readonly Element[]): void {
  const tests = branches.map((branch) => {
    allowOnly(page, branch, branch.name === 'otherwise' ? OWN : ['test', ...OWN]);
    const attribute =
      branch.name !== 'otherwise' && required(page, branch, 'test') && attributeOf(branch, 'test');
    return attribute
      ? readOf(page, frame, attribute)
      : { code: String(branch.name === 'otherwise'), isLive: false };
  });
  const choice = `${tests.map((test, index) => `${el(page, 'test', test.code)} ? ${index} : `).join('')}-1`;
  const [chosen, inner] = declare(page, uncertain(frame), 'branch');
  const content = (): void => {
    branches.forEach((branch, index) =>
      page.out.block(
        `if (${chosen} === ${index}) {`,
        () => emitNodes(page, uncertain(inner), branch.children),
        '}',
      ),
    );
  };
  if (tests.some((test) => test.isLive)) {
    return page.out.block(
      `${bind(page, 'choose')}(scope, ${frame.parent}, ${page.place(element.location)}, () => ${choice}, (scope, ${chosen}) => {`,
      content,
    );
  }
  page.out.block(
    '{',
    () => {
      page.out.line(`const ${chosen}: number = ${choice};`);
      content();
    },
    '}',
  );
}

function emitChoose(page: PageContext, frame: Frame, element: Element): void {
  const branches = elementsOf(element).filter(({ name, location }) => {
    const isBranch = name === 'when' || name === 'otherwise';
    if (!isBranch)
      page.reporter.report('forbidden-child', location, {
        child: `<${name}>`,
        parent: 'choose',
        advice: 'It takes <when>, <otherwise>.',
      });
    return isBranch;
  });
  emitBranches(page, frame, element, branches);
}

function emitForEach(page: PageContext, frame: Frame, element: Element): void {
  allowOnly(page, element, ['items', 'var', 'varStatus', 'begin', 'end', 'step', ...OWN]);
  const reads = ['items', 'begin', 'end', 'step'].flatMap((name) => {
    const attribute = attributeOf(element, name);
    if (!attribute) return [];
    const isList = name === 'items' && !isBinding(attribute);
    return [
      [
        name,
        isList
          ? { code: itemsCode(page, frame, attribute.value), isLive: false }
          : readOf(page, frame, attribute),
      ] as const,
    ];
  });
  const item = attributeOf(element, 'var')?.value.text ?? 'each';
  const status = attributeOf(element, 'varStatus')?.value.text ?? 'forEachStatus';
  const [each, withEach] = declare(page, frame, item, item);
  const [round, inner] = declare(page, withEach, 'status', status, `${item}Status`);
  const loop = `() => (${objectLiteral(reads.map(([name, read]) => [name, read.code]))})`;
  const options = objectLiteral([
    ['item', quote(item)],
    ['status', quote(status)],
    ['isLive', String(reads.some(([, read]) => read.isLive))],
    ['evaluatesOnce', String(hasExpressions(element))],
  ]);
  const callee = page.module.options.forTypes ? `${page.helper('types')}.repeat` : bind(page, 'repeat');
  page.out.block(
    `${callee}(scope, ${frame.parent}, ${page.place(element.location)}, ${loop}, ${options}, (scope, ${each}, ${round}) => {`,
    () => {
      // The content may be wrapped in a template of its own.
      emitNodes(
        page,
        uncertain(inner),
        element.children.flatMap((child) => (isUnnamedTemplate(child) ? (child as Element).children : child)),
      );
    },
  );
}

function isUnnamedTemplate(node: Element['children'][number]): boolean {
  return node.kind === 'element' && isSpecial(node, 'template') && !attributeOf(node, 'name')?.value.text;
}

function emitApply(page: PageContext, frame: Frame, element: Element): void {
  const definition = page.definitions.get(element.name);
  const attributes = [
    ...(definition?.defaults.filter((each) => !attributeOf(element, each.name)) ?? []),
    ...element.attributes,
  ];
  const isParameter = ({ name, namespace }: Attribute): boolean =>
    namespace !== 'foreign' && ![...OWN, 'template', 'templateURI'].includes(name);
  const parameters = attributes.filter(isParameter);
  const sources: [string, string][] = [];
  for (const attribute of attributes.filter(({ name }) => name === 'template' || name === 'templateURI')) {
    const { code, paths } = readOf(page, frame, attribute);
    const isFound =
      attribute.name === 'template' ||
      paths.map((parts) => usePages(page.module, parts, attribute.value.at(), 'on-demand')).every(Boolean);
    if (isFound) sources.push([attribute.name, code]);
  }
  const defined =
    definition?.templateUri && !sources.length && importDefinedPage(page, definition.templateUri);
  if (defined) sources.push(['templateURI', defined]);

  // ZK builds the content anew when a loaded value changes, but not for a reference.
  const watched = attributes
    .filter((each) => /^\s*@(?:load|bind)?\s*\(/.test(each.value.text))
    .map(({ name }) => quote(name));
  const templates = element.children.filter(
    (child) => isSpecial(child, 'template') && !isUnnamedTemplate(child),
  );
  const content = element.children
    .filter((child) => !templates.includes(child))
    .flatMap((child) => (isUnnamedTemplate(child) ? (child as Element).children : child));
  const inner = uncertain(
    without(
      frame,
      parameters.map(({ name }) => name),
    ),
  );
  emitNodes(page, inner, templates);
  const args = [
    frame.parent,
    page.place(element.location),
    `() => (${objectLiteral(sources)})`,
    variablesOf(page, frame, parameters),
    `[${watched.join(', ')}]`,
  ];
  const id = attributeOf(element, 'id')?.value.text;
  page.out.block(
    `${page.module.mark(element.location)}${bind(page, 'apply')}(scope, ${args.join(', ')}, (scope) => {`,
    () => emitNodes(page, inner, content),
    id ? `}, ${quote(id)});` : '});',
  );
}

/** Shadow elements put their content into the component around them, and are no components themselves. */
export function emitShadow(page: PageContext, frame: Frame, element: Element): void {
  const { name, location } = element;
  if (name === 'if') emitBranches(page, frame, element, [element]);
  else if (name === 'choose') emitChoose(page, frame, element);
  else if (name === 'forEach') emitForEach(page, frame, element);
  else if (name === 'apply' || page.definitions.has(name)) emitApply(page, frame, element);
  else if (SHADOW_TAGS.includes(name))
    page.reporter.report('misplaced-element', location, {
      element: `<${name}>`,
      place: 'directly inside <choose>',
    });
  else page.reporter.report('unknown-tag', location, { tag: name, advice: '' });
}
