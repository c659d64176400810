export { toFlag as parseBoolean, toFlag as valueOf } from '../../core/convert.js';
export { print as toString } from '../../core/java-text.js';
export { hashOf as hashCode, order as compare } from '../language/equality.js';

export const TRUE: boolean = true;
export const FALSE: boolean = false;

export function logicalXor(left: boolean, right: boolean): boolean {
  return left !== right;
}
