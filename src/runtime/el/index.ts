export { toFlag as test } from '../core/convert.js';
export * from './operators.js';
export { get, set } from './properties.js';
export { stream } from './stream.js';
export { double, plain } from './values.js';
