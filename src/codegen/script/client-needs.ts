import { readFileSync } from 'node:fs';
import { isFile } from '../../project/project.js';
import { RUNTIME, type Module } from '../module.js';

const JQUERY = /\b(?:jq|jQuery)\b|(?<![\w$.])\$\s*(?:\(|\.[a-z])/;

/** The parts of the client engine that ship only with script that mentions them. */
const PARTS = [
  [JQUERY, 'useJQuery'],
  [/\bzul\.[a-z.]*[A-Z]|\bzk\.(?:Widget\.prototype|override|augment)\b/, 'useWidgetClasses'],
  [/\b(?:zUtl|zWatch)\b/, 'useClientUtilities'],
  [/\bzkbind\b|\$binder\b/, 'useClientBinder'],
] as const;

/** Addresses of libraries that expect the jQuery which ZK gives every page. */
const JQUERY_PLUGIN = /jquery[.-](?!min\b|slim\b|js\b|\d)|bootstrap|select2|datatables|toastr|slick/i;

/** Gives a module what browser script with this text may use. */
export function provideForClient(module: Module, text: string): void {
  module.hoist(`${module.helper('installClientGlobals')}();`);
  for (const [pattern, helper] of PARTS) if (pattern.test(text)) module.hoist(`${module.helper(helper)}();`);
  if (/\b(?:zk|jq|zkbind)[.(]/.test(text)) module.importEffect(RUNTIME);
}

/** The same for a script's file. One that is not in the project is judged by its address. */
export function provideForClientFile(module: Module, uri: string, from: string): void {
  const file = module.project.locate(uri, from);
  const isLocal = isFile(file) && module.project.allows(file);
  if (isLocal) module.dependencies.add(file);
  provideForClient(module, isLocal ? readFileSync(file, 'utf8') : JQUERY_PLUGIN.test(uri) ? 'jq' : '');
}
