import type { Reporter } from '../diagnostics/reporter.js';
import type { Location } from '../diagnostics/source-file.js';

/** Ends the parsing of a file whose mistake has been reported. */
export class Malformed extends Error {}

export function malformed(reporter: Reporter, location: Location, problem: string): never {
  reporter.report('xml-syntax', location, { problem });
  throw new Malformed();
}
