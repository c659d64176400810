import { descriptionOf, loadCatalogue, type TagEntry } from '../../project/catalogue.js';
import { attributeOf, type Directive } from '../../parser/tree.js';

const NAMESPACE = 'http://www.zkoss.org/2005/zul';
const CONTROL = ['if', 'unless', 'forEach', 'forEachBegin', 'forEachEnd', 'forEachStep'];
const ON_COMPONENTS = [
  ...CONTROL,
  'apply',
  'use',
  'forward',
  'fulfill',
  'viewModel',
  'validationMessages',
  'binder',
  'form',
  'children',
  'self',
  'class',
];

/** The elements of the language itself, with their attributes. */
const LANGUAGE: Record<string, readonly string[]> = {
  zk: ['switch', 'case', 'choose', 'when'],
  zscript: ['src', 'language', 'deferred'],
  attribute: ['name', 'trim'],
  'custom-attributes': ['scope', 'composite'],
  variables: ['composite'],
  template: ['name', 'src', 'var', 'status'],
  apply: ['template', 'templateURI'],
  forEach: ['items', 'var', 'varStatus', 'begin', 'end', 'step'],
  if: ['test'],
  choose: [],
  when: ['test'],
  otherwise: [],
};

/** Any value may be an expression or a binding, so the choices are offered without being enforced. */
function attribute(name: string, entry: TagEntry | undefined): string {
  const property = entry?.properties[name];
  const { descriptions } = loadCatalogue();
  const meaning = property && (property.noEffect ?? descriptionOf(descriptions, entry.tag, name));
  const note = meaning
    ? `<xs:annotation><xs:documentation><![CDATA[${meaning}]]></xs:documentation></xs:annotation>`
    : '';
  const choices = property?.kind === 'flag' ? ['true', 'false'] : property?.choices;
  if (!choices)
    return note ? `<xs:attribute name="${name}">${note}</xs:attribute>` : `<xs:attribute name="${name}"/>`;
  const values = choices.map((choice) => `<xs:enumeration value="${choice}"/>`).join('');
  const type = `<xs:union memberTypes="xs:string"><xs:simpleType><xs:restriction base="xs:string">${values}</xs:restriction></xs:simpleType></xs:union>`;
  return `<xs:attribute name="${name}">${note}<xs:simpleType>${type}</xs:simpleType></xs:attribute>`;
}

function element(
  tag: string,
  names: readonly string[],
  entry: TagEntry | undefined,
  isOpen: boolean,
): string {
  const all = new Set([...Object.keys(entry?.properties ?? {}), ...(entry?.events ?? []), ...names]);
  const allowed =
    entry?.childTags && entry.textProperty !== 'content'
      ? [...entry.childTags, ...Object.keys(LANGUAGE)]
      : undefined;
  const children = allowed
    ? `${[...new Set(allowed)].map((child) => `<xs:element ref="${child}"/>`).join('')}<xs:any namespace="##other" processContents="skip"/>`
    : '<xs:any processContents="lax"/>';
  return [
    `  <xs:element name="${tag}"><xs:complexType mixed="true">`,
    `    <xs:choice minOccurs="0" maxOccurs="unbounded">${children}</xs:choice>`,
    ...[...all].map((name) => `    ${attribute(name, entry)}`),
    `    <xs:anyAttribute namespace="${isOpen ? '##any' : '##other'}" processContents="skip"/>`,
    '  </xs:complexType></xs:element>',
  ].join('\n');
}

/** An XML schema of the built-in tags and those that `definitions` add. */
export function xmlSchema(definitions: readonly Directive[]): string {
  const { tags } = loadCatalogue();
  const known = (entry: TagEntry): TagEntry => ({
    ...entry,
    childTags: entry.childTags?.filter((tag) => tag in tags),
  });
  const elements = new Map<string, string>();
  for (const [tag, names] of Object.entries(LANGUAGE))
    elements.set(tag, element(tag, [...names, ...CONTROL], undefined, !['zk', 'zscript'].includes(tag)));
  for (const entry of Object.values(tags))
    elements.set(entry.tag, element(entry.tag, ON_COMPONENTS, known(entry), entry.isDynamic));
  for (const definition of definitions) {
    const tag = attributeOf(definition, 'name')?.value.text ?? '';
    const base = tags[attributeOf(definition, 'extends')?.value.text ?? 'macro'] ?? tags.macro;
    const own = definition.attributes
      .map(({ name }) => name)
      .filter((name) => /^[a-z]\w*$/i.test(name) && !/^(?:name|extends|inline|\w+URI)$/.test(name));
    if (/^[a-z][\w.-]*$/i.test(tag) && !elements.has(tag))
      elements.set(tag, element(tag, [...ON_COMPONENTS, ...own], known(base), true));
  }
  const head = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns="${NAMESPACE}" targetNamespace="${NAMESPACE}" elementFormDefault="qualified">`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', head, ...elements.values(), '</xs:schema>', ''].join(
    '\n',
  );
}
