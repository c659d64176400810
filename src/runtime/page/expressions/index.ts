export { toFlag as test } from '../../core/convert.js';
export * from './operators.js';
export { get, set } from '../../core/bean-properties.js';
export { stream } from './stream.js';
export { double, plain } from '../../core/java-text.js';
export { propertyText } from '../../format/property-text.js';
