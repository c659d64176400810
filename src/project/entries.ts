// The entries of this package that generated code imports.
export const RUNTIME = 'zulc/runtime';
export const INTERNAL = 'zulc/runtime/internal';
export const JAVA = 'zulc/runtime/java';
