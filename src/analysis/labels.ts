import { labelFiles, parseLabels } from '../project/labels.js';
import type { Content } from './tree/units.js';
import type { UnitContext } from './unit.js';

/** Labels that refer to each other several times double with each step. */
const LONGEST_LABEL = 100_000;
const DEEPEST_REFERENCE = 100;
const REFERENCE = /\$\{\s*(?:labels\.)?([\w.-]+?)(?:\.\$)?\s*\}/g;

/** Fills in each `${key}`, once for each label. One that leads back to itself is empty there. */
function resolved(
  written: ReadonlyMap<string, string>,
  onTooLong: (key: string) => void,
): Map<string, string> {
  const done = new Map<string, string>();
  const resolve = (key: string, depth: number): string => {
    if (done.has(key) || depth > DEEPEST_REFERENCE) return done.get(key) ?? '';
    done.set(key, '');
    const own = written.get(key) ?? '';
    const text = own.replace(REFERENCE, (_, name: string) => resolve(name, depth + 1));
    if (text.length > LONGEST_LABEL && text !== own) onTooLong(key);
    else done.set(key, text);
    return done.get(key)!;
  };
  return new Map([...written.keys()].map((key) => [key, resolve(key, 0)]));
}

/** The labels of one locale with those that it falls back on, so that a visitor loads one module. */
export function analyseLabels(unit: UnitContext): Content {
  const { project, reporter } = unit;
  const byLocale = labelFiles(project);
  const locale = [...byLocale].find(([, paths]) => paths.includes(unit.path))?.[0] ?? '';
  const chain = [...new Set(['', locale.split('_')[0], locale])].flatMap((each) => byLocale.get(each) ?? []);
  const encoding = project.configuration.properties.get('org.zkoss.util.label.web.charset');
  const entries = chain.flatMap((path) => parseLabels(unit.read(path, encoding)));
  const escaped = new Set<unknown>();
  for (const { text, location } of entries.filter((entry) => /\\u[\da-f]{4}/i.test(entry.text))) {
    if (!escaped.has(location.file))
      reporter.report('label-escape', location, { escape: /\\u[\da-f]{4}/i.exec(text)![0] });
    escaped.add(location.file);
  }
  const labels = resolved(new Map(entries.map(({ key, text }) => [key, text])), (key) =>
    reporter.report('label-too-long', entries.findLast((entry) => entry.key === key)!.location, {
      key,
      limit: LONGEST_LABEL,
    }),
  );
  return { kind: 'labels', labels };
}
