export * from './composition/index.js';
export * from './container/index.js';
export * from './data/index.js';
export * from './essential/index.js';
export * from './file/index.js';
export * from './input/index.js';
export * from './layout/index.js';
export * from './navigation/index.js';
