import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const above = dirname(dirname(dirname(fileURLToPath(import.meta.url))));

/** The folder of this package, whether this module runs from `src` or from `dist/src`. */
export const packageRoot = basename(above) === 'dist' ? dirname(above) : above;
