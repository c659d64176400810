// A library property may hold what only the server was meant to know, so it ships only where code reads it by name.
import { literalOf, patternOf, type Argument, type Mentions, type Use } from '../../project/mentions.js';
import type { UnitContext } from '../unit.js';

const READ_BY_RUNTIME =
  /^(?:org\.zkoss\.(?:theme\.preferred|web\.preferred\.\w+|zul\.(?:grid|listbox|tree)\.[\w.]+|zkmax\.(?:ui\.util\.Loadingbar\.\w+|tablet\.ui\.disabled))|zulc\..*)$/;
const READS = /^get(?:Int)?Propert(?:y|ies)$/;
const DEEPEST_WRAPPER = 3;

/** Whether the runtime's own code reads a library property. */
export function isReadByRuntime(name: string): boolean {
  return READ_BY_RUNTIME.test(name);
}

/** Whether an argument becomes the name of a setting to read: at once, or through methods that pass it on. */
async function isRead(unit: UnitContext, use: Use, index: number, depth = 0): Promise<boolean> {
  if (READS.test(use.name) && use.receiver === 'Library') return index === 0;
  if (depth === DEEPEST_WRAPPER) return false;
  for (const inner of await unit.sources.usesAround(use.name)) {
    const passed = inner.args.findIndex((arg) => {
      const parameter = arg.parameter();
      return parameter?.method === use.name && parameter.index === index;
    });
    if (passed >= 0 && (await isRead(unit, inner, passed, depth + 1))) return true;
  }
  return false;
}

/** Warns of a name that is put together, since the settings that fit it do not ship for that. */
function checkComputedName(unit: UnitContext, argument: Argument, names: readonly string[]): void {
  for (const parts of argument.texts().filter((each) => each.includes(null))) {
    const pattern = new RegExp(`^${patternOf(parts)}$`);
    const fitting = parts.length > 1 ? names.filter((name) => pattern.test(name)) : [];
    if (fitting.length)
      unit.reporter.report('computed-setting', argument.location, { names: fitting.join(', ') });
    unit.needs.readsVariableSetting ||= parts.length === 1 && !argument.parameter();
  }
}

export async function noteSettings(
  unit: UnitContext,
  { texts, uses }: Omit<Mentions, 'names'>,
): Promise<void> {
  const { needs } = unit;
  const names = [...unit.project.configuration.properties.keys()].filter((name) => !isReadByRuntime(name));
  if (!names.length) return;
  for (const { parts, location } of texts)
    if (names.includes(literalOf(parts)!)) needs.possibleSettings.set(literalOf(parts)!, location);
  for (const use of uses) {
    for (const [index, argument] of use.args.entries()) {
      const named = argument
        .texts()
        .flatMap((parts) => names.find((name) => name === literalOf(parts)) ?? []);
      if (named.length && (await isRead(unit, use, index)))
        for (const name of named) needs.settings.set(name, argument.location);
    }
    if (READS.test(use.name) && use.receiver === 'Library' && use.args.length)
      checkComputedName(unit, use.args[0], names);
  }
}
