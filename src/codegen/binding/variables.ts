import { isLegacyAnnotated } from '../../el/annotations.js';
import type { Attribute } from '../../parser/tree.js';
import type * as bindings from '../../runtime/bind/index.js';
import type { Frame, PageContext } from '../context.js';
import { pathsIn, pathsOf, valueOf } from '../el/values.js';
import type { PathParts } from '../other-pages.js';
import { key } from '../writer.js';
import { annotationsOf, codeOf, subjectOf } from './annotations.js';
import { converterOf } from './converter.js';
import { olderAnnotations } from './older-syntax.js';
import { isBinding } from './property.js';

/** One of the runtime's functions for bindings. */
export function bind(page: PageContext, name: keyof typeof bindings): string {
  return `${page.helper('bind')}.${name}`;
}

/** The value of an attribute of something that is no component. If it is live, the code gives the value of the moment. */
export interface Read {
  readonly code: string;
  readonly isLive: boolean;
  /** The pages that it may name. */
  readonly paths: readonly PathParts[];
}

export function readOf(page: PageContext, frame: Frame, attribute: Attribute): Read {
  if (!isBinding(attribute)) {
    const { code, parts } = valueOf(page, frame, attribute.value);
    return { code, isLive: false, paths: pathsIn(parts) };
  }
  const annotations = isLegacyAnnotated(attribute.value.text)
    ? olderAnnotations(page, attribute)
    : annotationsOf(page, frame, attribute, ['load', 'bind', 'init', 'ref', 'converter']);
  const loading =
    annotations.findLast(({ name }) => name !== 'converter' && name !== 'init') ??
    annotations.find(({ name }) => name === 'init');
  const subject = loading && subjectOf(page, loading);
  if (!subject) return { code: 'null', isLive: false, paths: [] };
  const converter = converterOf(page, frame, annotations);
  const code = codeOf(page, frame, loading, subject);
  return {
    code: converter ? `${bind(page, 'converted')}(${frame.parent}, ${code}, ${converter})` : code,
    isLive: loading.name !== 'init',
    paths: pathsOf(subject),
  };
}

/** Attributes as an object of variables, in which the bound ones are getters. */
export function variablesOf(page: PageContext, frame: Frame, attributes: readonly Attribute[]): string {
  const members = attributes.map((attribute) => {
    const { code, isLive } = readOf(page, frame, attribute);
    return isLive ? `get ${key(attribute.name)}() { return ${code}; }` : `${key(attribute.name)}: ${code}`;
  });
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}
