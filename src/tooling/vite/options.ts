import type { CompiledUnit } from '../../compile.js';
import type { Diagnostic } from '../../diagnostics/reporter.js';
import type { ProjectOptions } from '../../project/project.js';

/** The flags of the CLI that affect compiling. The web root defaults to Vite's root, or the nearest folder with `WEB-INF`. */
export type ZulOptions = ProjectOptions;

/** What the CLI adds when it runs the plugin. */
export interface HostOptions {
  /** The site serves or copies the whole web root, and the runtime is the CLI's own. */
  readonly ownsSite?: boolean;
  /** Takes the diagnostics, which the CLI shows itself. */
  readonly onCompiled?: (file: string, diagnostics: readonly Diagnostic[], unit: CompiledUnit) => void;
}
