import type { Plugin } from 'vite';
import type { ZulOptions } from './options.js';
import { zulPlugins } from './plugins.js';

export type { ZulOptions };

/** Lets a Vite project import `.zul` pages, with the classes, includes and labels that they name. */
export default function zul(options: ZulOptions = {}): Plugin[] {
  return zulPlugins(options);
}
