import type { Location } from '../../diagnostics/source-file.js';

/** Text that was parsed, and where its characters came from. */
export interface Origin {
  readonly text: string;
  locate(index: number): Location;
}

/** A node of Java's syntax tree. Types and field names are those of tree-sitter-java. */
export class Node {
  /** The named children, without comments. */
  readonly children: Node[] = [];
  /** The keywords and punctuation among its children. */
  readonly tokens: string[] = [];
  readonly #fields = new Map<string, Node[]>();
  parent: Node | undefined;
  /** The comments before it, and those that no child follows. */
  comments: string[] = [];
  lastComments: string[] = [];

  constructor(
    readonly type: string,
    readonly origin: Origin,
    readonly start: number,
    readonly end: number,
  ) {}

  get text(): string {
    return this.origin.text.slice(this.start, this.end);
  }

  get location(): Location {
    return this.origin.locate(this.start);
  }

  append(child: Node, field: string | null, named = true): void {
    child.parent = this;
    if (named) this.children.push(child);
    else this.tokens.push(child.type);
    if (field) this.#fields.set(field, [...this.all(field), child]);
  }

  /** A field that the grammar requires. */
  get(field: string): Node {
    return this.all(field)[0];
  }

  find(field: string): Node | undefined {
    return this.all(field)[0];
  }

  all(field: string): Node[] {
    return this.#fields.get(field) ?? [];
  }

  child(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  ofType(...types: string[]): Node[] {
    return this.children.filter((child) => types.includes(child.type));
  }

  *descendants(): Generator<Node> {
    const pending: Node[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      yield node;
      for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index]);
    }
  }

  hasModifier(keyword: string): boolean {
    return this.child('modifiers')?.tokens.includes(keyword) ?? false;
  }

  get annotations(): Node[] {
    return this.child('modifiers')?.ofType('annotation', 'marker_annotation') ?? [];
  }

  annotation(...names: string[]): Node | undefined {
    return this.annotations.find((annotation) => names.includes(annotationName(annotation)));
  }
}

export function annotationName(annotation: Node): string {
  return annotation.get('name').text.replace(/.*\./, '');
}

/** The values of one element of an annotation, whether it is given alone or in braces. */
export function annotationValues(annotation: Node, element = 'value'): Node[] {
  const given = annotation.find('arguments')?.children ?? [];
  const pair = given.find(
    (child) => child.type === 'element_value_pair' && child.get('key').text === element,
  );
  const bare = element === 'value' && given[0]?.type !== 'element_value_pair' ? given[0] : undefined;
  const value = pair?.get('value') ?? bare;
  if (!value) return [];
  return value.type === 'element_value_array_initializer' ? value.children : [value];
}

export function withoutParentheses(node: Node): Node {
  return node.type === 'parenthesized_expression' ? withoutParentheses(node.children[0]) : node;
}

/** The simple names that are assigned, incremented or decremented within a node. */
export function assignedNames(root: Node): Set<string> {
  const names = new Set<string>();
  for (const node of root.descendants()) {
    if (node.type !== 'assignment_expression' && node.type !== 'update_expression') continue;
    const target = withoutParentheses(node.children[0]);
    if (target.type === 'identifier') names.add(target.text);
  }
  return names;
}

export const CLASS_DECLARATIONS = [
  'class_declaration',
  'interface_declaration',
  'enum_declaration',
  'record_declaration',
];
