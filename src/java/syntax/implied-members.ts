import { annotationValues, type Node } from './node.js';
import type { Parse } from './parse.js';
import { repositoryMembers } from './repository-members.js';

/* The members that a record or a Lombok annotation implies, written as Java and parsed like the rest. */

interface Slot {
  readonly name: string;
  readonly type: string;
  readonly declaration: Node;
  readonly initial: string | undefined;
}

function capitalized(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}

function parameterList(slots: readonly Slot[]): string {
  return slots.map(({ name, type }) => `${type} ${name}`).join(', ');
}

function constructorOf(name: string, slots: readonly Slot[], before = ''): string {
  return `public ${name}(${parameterList(slots)}) { ${before} ${slots.map((slot) => `this.${slot.name} = ${slot.name};`).join(' ')} }`;
}

function valueMethods(name: string, slots: readonly Slot[], [open, close]: string): Record<string, string> {
  const equal = slots.map(
    (slot) => ` && java.util.Objects.equals(this.${slot.name}, ((${name}) other).${slot.name})`,
  );
  const shown = slots.map((slot) => `${slot.name}=" + this.${slot.name} + "`).join(', ');
  return {
    equals: `public boolean equals(Object other) { return other instanceof ${name}${equal.join('')}; }`,
    hashCode: `public int hashCode() { return java.util.Objects.hash(${slots.map((slot) => `this.${slot.name}`).join(', ')}); }`,
    toString: `public String toString() { return "${name}${open}${shown}${close}"; }`,
  };
}

function declares(members: readonly Node[], name: string, count?: number): boolean {
  return members.some(
    (member) =>
      member.type === 'method_declaration' &&
      member.get('name').text === name &&
      (count === undefined || member.get('parameters').children.length === count),
  );
}

function recordMembers(record: Node, members: readonly Node[]): string[] {
  const name = record.get('name').text;
  const slots = record
    .get('parameters')
    .ofType('formal_parameter')
    .map((part): Slot => ({
      name: part.get('name').text,
      type: part.get('type').text,
      declaration: part,
      initial: undefined,
    }));
  const types = (list: Node): string => list.children.map((part) => part.find('type')?.text).join();
  const canonical = members.some(
    (member) =>
      member.type === 'constructor_declaration' &&
      types(member.get('parameters')) === types(record.get('parameters')),
  );
  const compact = members.find((member) => member.type === 'compact_constructor_declaration');
  return [
    ...slots.map((slot) => `private final ${slot.type} ${slot.name};`),
    canonical ? '' : constructorOf(name, slots, compact?.get('body').text),
    ...slots.map((slot) =>
      declares(members, slot.name, 0) ? '' : `public ${slot.type} ${slot.name}() { return ${slot.name}; }`,
    ),
    ...Object.entries(valueMethods(name, slots, '[]')).map(([method, text]) =>
      declares(members, method) ? '' : text,
    ),
  ];
}

function lombokAccessors(owner: Node, members: readonly Node[], { name, type, declaration }: Slot): string[] {
  const isStatic = declaration.hasModifier('static');
  const wanted = (own: string, ...ofClass: string[]): boolean => {
    const annotation =
      declaration.annotation(own) ?? (isStatic ? undefined : owner.annotation(own, ...ofClass));
    return annotation !== undefined && !annotation.text.includes('NONE');
  };
  const property = capitalized(type === 'boolean' ? name.replace(/^is(?=[A-Z])/, '') : name);
  const getter = (type === 'boolean' ? 'is' : 'get') + property;
  const prefix = isStatic ? 'public static' : 'public';
  const holder = isStatic ? owner.get('name').text : 'this';
  const writable = !declaration.hasModifier('final') && !declares(members, `set${property}`, 1);
  return [
    wanted('Getter', 'Data', 'Value') && !declares(members, getter, 0)
      ? `${prefix} ${type} ${getter}() { return ${name}; }`
      : '',
    wanted('Setter', 'Data') && writable
      ? `${prefix} void set${property}(${type} ${name}) { ${holder}.${name} = ${name}; }`
      : '',
  ];
}

function builderOf(name: string, slots: readonly Slot[]): string {
  const builder = `${name}Builder`;
  const parts = slots.map(({ name: part, type, declaration, initial }) => {
    const start = declaration.annotation('Default') && initial ? ` = ${initial}` : '';
    return `private ${type} ${part}${start}; public ${builder} ${part}(${type} ${part}) { this.${part} = ${part}; return this; }`;
  });
  const build = `public ${name} build() { return new ${name}(${slots.map((slot) => slot.name).join(', ')}); }`;
  return `public static ${builder} builder() { return new ${builder}(); } public static class ${builder} { ${parts.join(' ')} ${build} }`;
}

function lombokMembers(owner: Node, members: readonly Node[]): string[] {
  const name = owner.get('name').text;
  const fields = members
    .filter((member) => member.type === 'field_declaration')
    .flatMap((declaration) =>
      declaration.all('declarator').map((one): Slot => {
        const type = declaration.get('type').text + (one.find('dimensions')?.text ?? '');
        return { name: one.get('name').text, type, declaration, initial: one.find('value')?.text };
      }),
    );
  const slots = fields.filter((slot) => !slot.declaration.hasModifier('static'));
  const settable = slots.filter((slot) => !(slot.declaration.hasModifier('final') && slot.initial));
  const required = settable.filter(
    ({ declaration, initial }) =>
      !initial && (declaration.hasModifier('final') || declaration.annotation('NonNull')),
  );
  const explicit =
    members.some((member) => member.type === 'constructor_declaration') ||
    owner.annotation('NoArgsConstructor', 'AllArgsConstructor', 'RequiredArgsConstructor');
  const implied = explicit
    ? undefined
    : owner.annotation('Value', 'Builder')
      ? settable
      : owner.annotation('Data') && required;
  const constructors = [
    implied,
    owner.annotation('NoArgsConstructor') && [],
    owner.annotation('RequiredArgsConstructor') && required,
    owner.annotation('AllArgsConstructor') && settable,
  ];
  const valueMethod = (method: string, own: string): string => {
    const annotation = owner.annotation(own) ?? owner.annotation('Data', 'Value');
    if (!annotation || declares(members, method)) return '';
    const listed = (element: string): string[] =>
      annotationValues(annotation, element).map((value) => value.text.slice(1, -1));
    const chosen = slots.filter(
      (slot) =>
        !listed('exclude').includes(slot.name) &&
        !slot.declaration.annotations.some((mark) => mark.text === `@${own}.Exclude`) &&
        (listed('of').length === 0 || listed('of').includes(slot.name)),
    );
    return valueMethods(name, chosen, '()')[method];
  };
  const logger = `private static final org.slf4j.Logger log = org.slf4j.LoggerFactory.getLogger("${name}");`;
  return [
    owner.annotation('Slf4j', 'Log', 'Log4j', 'Log4j2', 'CommonsLog') ? logger : '',
    ...new Set(constructors.map((parts) => (parts ? constructorOf(name, parts) : ''))),
    ...fields.flatMap((slot) => lombokAccessors(owner, members, slot)),
    valueMethod('equals', 'EqualsAndHashCode'),
    valueMethod('hashCode', 'EqualsAndHashCode'),
    valueMethod('toString', 'ToString'),
    owner.annotation('Builder') ? builderOf(name, settable) : '',
  ];
}

/** The members of a class that its source leaves unwritten. They take the place of its name. */
export function impliedMembers(
  declaration: Node,
  members: readonly Node[],
  usesLombok: boolean,
  parse: Parse,
): Node[] {
  const name = declaration.find('name');
  if (!name) return [];
  const isRecord = declaration.type === 'record_declaration';
  const implied = isRecord
    ? recordMembers(declaration, members)
    : declaration.type === 'interface_declaration'
      ? repositoryMembers(declaration, (method, count) => declares(members, method, count))
      : usesLombok
        ? lombokMembers(declaration, members)
        : [];
  const body = implied.join('\n').trim();
  if (!body) return [];
  const { root } = parse({ text: `class ${name.text} {\n${body}\n}`, locate: () => name.location });
  return root.children[0].get('body').children;
}
