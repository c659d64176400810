export * from './collections.js';
export * from './components.js';
export * from './decimals.js';
export * from './functions.js';
export * from './maps.js';
export * from './objects.js';
export * from './text.js';
export * from './instants.js';
