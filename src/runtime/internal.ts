// What generated code calls. None of it is a promise to users.
export { enable } from './core/feature.js';
export * from './features/index.js';
export * from './widgets/index.js';
export { loadIconsOnDemand } from './icons/load-icons.js';
