import type { Snippet } from '../diagnostics/snippet.js';
import type { Location, SourceFile } from '../diagnostics/source-file.js';

/** ZUML's namespaces by their short names. `none` is the page's own language; `foreign` is any other URI. */
export type Namespace =
  | 'none'
  | 'zul'
  | 'zk'
  | 'native'
  | 'xhtml'
  | 'xml'
  | 'shadow'
  | 'annotation'
  | 'client'
  | 'client/attribute'
  | 'client/attribute-prefix'
  | 'foreign';

export interface Named {
  /** Without the prefix. */
  readonly name: string;
  readonly qualifiedName: string;
  readonly namespace: Namespace;
  /** The namespace's URI where it is foreign, such as that of SVG. */
  readonly uri: string;
  readonly location: Location;
}

export interface Attribute extends Named {
  readonly value: Snippet;
}

export interface Element extends Named {
  readonly kind: 'element';
  readonly attributes: readonly Attribute[];
  readonly children: readonly Node[];
}

/** A run of text. Comments and CDATA sections do not break it. */
export interface Text {
  readonly kind: 'text';
  readonly value: Snippet;
}

export type Node = Element | Text;

/** A processing instruction. */
export interface Directive {
  readonly name: string;
  readonly location: Location;
  /** All that follows the name. */
  readonly data: Snippet;
  readonly attributes: readonly Attribute[];
}

export interface Document {
  readonly file: SourceFile;
  readonly directives: readonly Directive[];
  readonly root: Element;
}

/** The attribute of that name that is in no special namespace. */
export function attributeOf(owner: Element | Directive, name: string): Attribute | undefined {
  return owner.attributes.find(
    (each) => each.name === name && (each.namespace === 'none' || each.namespace === 'zk'),
  );
}

/** The child elements, or those of one name. */
export function elementsOf(parent: Element, name?: string): Element[] {
  return parent.children.filter(
    (child): child is Element => child.kind === 'element' && (!name || child.name === name),
  );
}

/** The trimmed text of the first child element of that name, as configuration files use it. */
export function childText(parent: Element, name: string): Snippet | undefined {
  return elementsOf(parent, name)[0]
    ?.children.find((child) => child.kind === 'text')
    ?.value.trim();
}
