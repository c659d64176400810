import { join } from 'node:path';
import { Reporter, type Diagnostic } from '../diagnostics/reporter.js';
import { parseXml } from '../parser/parse.js';
import { childText, elementsOf, type Attribute, type Directive, type Element } from '../parser/tree.js';
import type { Snippet } from '../diagnostics/snippet.js';
import { labelFilesAt, labelLocationOf } from './labels.js';
import { isFile, type Project } from './project.js';

/** What a project's `zk.xml` and language add-ons say that has a meaning in a browser. */
export interface Configuration {
  /** `WEB-INF/zk.xml`, if there is one. */
  readonly path: string | undefined;
  /** Every file that was read. */
  readonly files: readonly string[];
  readonly properties: ReadonlyMap<string, string>;
  readonly listeners: readonly Snippet[];
  readonly themeUris: readonly string[];
  readonly disabledThemeUris: readonly string[];
  /** The classes that replace parts of the theme system, by the name of the part. */
  readonly themeClasses: readonly (readonly [part: string, className: Snippet])[];
  readonly scripts: readonly string[];
  readonly labelLocations: readonly Snippet[];
  /** Custom tags, as the `<?component?>` directives that would define them. */
  readonly components: readonly Directive[];
  /** Tag libraries for every page, as the `<?taglib?>` directives that would declare them. */
  readonly taglibs: readonly Directive[];
  /** The files of tag libraries that are known by a URI. */
  readonly taglibLocations: ReadonlyMap<string, string>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Starts the name of the attribute that holds the events at which an add-on has a property saved. */
export const SAVE_EVENT_PREFIX = 'save-event:';

const COMPONENT_PARTS = {
  'component-name': 'name',
  extends: 'extends',
  'component-class': 'class',
  'component-apply': 'apply',
  'macro-uri': 'macroURI',
  'template-uri': 'templateURI',
  inline: 'inline',
};

function toDirective(component: Element): Directive {
  const attributes: Attribute[] = [];
  const add = (name: string | undefined, value: Snippet | undefined): void => {
    if (name && value)
      attributes.push({ name, qualifiedName: name, namespace: 'none', uri: '', location: value.at(), value });
  };
  for (const [part, name] of Object.entries(COMPONENT_PARTS)) add(name, childText(component, part));
  for (const property of elementsOf(component, 'property')) {
    add(childText(property, 'property-name')?.text, childText(property, 'property-value'));
  }
  for (const annotation of elementsOf(component, 'annotation')) {
    const property = childText(annotation, 'property-name')?.text;
    if (!property || childText(annotation, 'annotation-name')?.text !== 'ZKBIND') continue;
    for (const attribute of elementsOf(annotation, 'attribute')) {
      if (childText(attribute, 'attribute-name')?.text === 'SAVE_EVENT')
        add(SAVE_EVENT_PREFIX + property, childText(attribute, 'attribute-value'));
    }
  }
  return { name: 'component', location: component.location, data: attributes[0]?.value, attributes };
}

/** The texts of the elements at a path below `parent`. */
function textsAt(parent: Element | undefined, name: string, ...rest: string[]): Snippet[] {
  return (parent ? elementsOf(parent, name) : []).flatMap((element) =>
    rest.length
      ? textsAt(element, rest[0], ...rest.slice(1))
      : element.children.flatMap((child) => (child.kind === 'text' ? [child.value.trim()] : [])),
  );
}

export function readConfiguration(project: Project): Configuration {
  const reporter = new Reporter(project.preview);
  const files: string[] = [];
  const load = (path: string): Element | undefined => {
    if (!isFile(path) || files.includes(path) || !project.allows(path)) return undefined;
    files.push(path);
    return parseXml(project.read(path, reporter), reporter)?.root;
  };
  const onClassPath = (name: string): string[] =>
    project.sourceRoots.map((folder) => join(folder, 'metainfo/zk', name));
  const path = [join(project.root, 'WEB-INF/zk.xml'), ...onClassPath('zk.xml')].find(isFile);
  const zk = path ? load(path) : undefined;

  const namedAddOns = textsAt(zk, 'language-config', 'addon-uri').flatMap((uri) =>
    project.sourceRoots.map((folder) => join(folder, uri.text)),
  );
  const addOns = [
    join(project.root, 'WEB-INF/lang-addon.xml'),
    ...onClassPath('lang-addon.xml'),
    ...namedAddOns,
  ]
    .map(load)
    .filter((root) => root !== undefined);
  const inAddOns = (name: string): Element[] => addOns.flatMap((root) => elementsOf(root, name));
  const attributeValues = (tag: string, name: string): string[] =>
    inAddOns(tag).flatMap((element) =>
      element.attributes.filter((each) => each.name === name).map((each) => each.value.text),
    );

  const properties = new Map<string, string>();
  for (const property of [
    ...inAddOns('library-property'),
    ...(zk ? elementsOf(zk, 'library-property') : []),
  ]) {
    const name = childText(property, 'name')?.text;
    if (name) properties.set(name, childText(property, 'value')?.text ?? '');
  }
  const labelLocations = textsAt(zk, 'system-config', 'label-location');
  for (const location of labelLocations)
    if (!labelFilesAt(project, labelLocationOf(project, location.text)).length)
      reporter.report('missing-labels', location.at(), { path: location.text });
  const texts = (section: string, name: string): string[] =>
    textsAt(zk, section, name).map((each) => each.text);
  return {
    path,
    files,
    properties,
    listeners: textsAt(zk, 'listener', 'listener-class'),
    themeUris: [...attributeValues('stylesheet', 'href'), ...texts('desktop-config', 'theme-uri')],
    disabledThemeUris: texts('desktop-config', 'disable-theme-uri'),
    themeClasses: ['Registry', 'Resolver', 'Provider'].flatMap((part) =>
      textsAt(zk, 'desktop-config', `theme-${part.toLowerCase()}-class`).map(
        (name) => [`theme${part}`, name] as const,
      ),
    ),
    scripts: attributeValues('javascript', 'src'),
    labelLocations,
    components: inAddOns('component')
      .map(toDirective)
      .filter((directive) => directive.attributes.length),
    taglibs: inAddOns('taglib')
      .filter(({ attributes }) => attributes.length)
      .map(({ location, attributes }) => ({
        name: 'taglib',
        location,
        data: attributes[0].value,
        attributes,
      })),
    taglibLocations: new Map(
      project.sourceRoots
        .flatMap((folder) => load(join(folder, 'metainfo/tld/config.xml')) ?? [])
        .flatMap((root) => elementsOf(root, 'taglib'))
        .map((taglib) => [
          childText(taglib, 'taglib-uri')?.text ?? '',
          childText(taglib, 'taglib-location')?.text ?? '',
        ]),
    ),
    diagnostics: reporter.diagnostics,
  };
}
