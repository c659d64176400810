import type { Rolldown } from 'vite';
import type { CompiledUnit } from '../../compile.js';
import type { Project } from '../../project/project.js';
import type { HostOptions } from './options.js';
import { describe } from './overlay.js';

/** Hands a unit's diagnostics to the CLI, or has Vite show its warnings and, where `showsErrors`, its errors too. */
export function announce(
  context: Rolldown.PluginContext,
  project: Project,
  host: HostOptions,
  file: string,
  unit: CompiledUnit,
  showsErrors = false,
): void {
  for (const path of unit.dependencies) context.addWatchFile(path);
  if (host.onCompiled) return host.onCompiled(file, unit.diagnostics, unit);
  for (const diagnostic of unit.diagnostics)
    if (showsErrors || diagnostic.severity === 'warning') context.warn(describe(project, diagnostic));
}
