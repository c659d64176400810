import type { ExpressionOf } from '../../el/expression.js';
import { emit, type Site } from './expression.js';

/** A path as plain property access, which the type checker can follow and an editor can complete. */
export function emitTypedMember(site: Site, node: ExpressionOf<'property' | 'index'>): string {
  const { module } = site.page;
  const types = module.helper('types');
  const target = emit(site, node.target).code;
  if (node.kind === 'index') return `${types}.element(${target}, ${emit(site, node.key).code})`;
  const end = module.mark(site.source.at(node.nameStart + node.name.length));
  return `${types}.bean(${target}).${module.mark(site.source.at(node.nameStart))}${node.name}${end}`;
}
