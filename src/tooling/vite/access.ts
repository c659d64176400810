import { isFileLoadingAllowed, normalizePath, type Environment } from 'vite';

/**
 * Whether a browser may have a file compiled. Vite holds only the files that it reads itself to `server.fs`,
 * which admits the allowed folders and whatever a served module imports.
 */
export function mayBeServed(environment: Environment, file: string): boolean {
  if (environment.mode !== 'dev' || environment.config.consumer !== 'client') return true;
  return isFileLoadingAllowed(environment.config, normalizePath(file));
}
