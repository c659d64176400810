import { execution, track } from '../core/execution.js';
import { drain, preparations, prepare, readiness } from '../core/loading.js';
import { languageTag } from '../format/locale.js';
import { formatMessage } from '../format/message-pattern.js';
import { declared } from '../page/page-definition.js';

type Segments = Map<string, string | Segments>;
type LabelModules = Record<string, () => Promise<{ default: Record<string, string> }>>;

/** The labels of one project in one language. */
interface Table {
  readonly texts: Map<string, string>;
  segments?: Segments;
}

/** The table of each declaration that has loaded, and of each label module. */
const tables = new WeakMap<object, Table>();
let latest: Table = { texts: new Map() };
/** The declarations whose labels could not be loaded. */
const failed = new Map<LabelModules, unknown>();

async function load(modules: LabelModules): Promise<void> {
  const { language, region } = new Intl.Locale(languageTag());
  const module = await (modules[`${language}_${region}`] ?? modules[language] ?? modules[''])?.();
  if (!module) return;
  latest = tables.get(module.default) ?? { texts: new Map(Object.entries(module.default)) };
  tables.set(module.default, latest).set(modules, latest);
}

/** For hot reload: those who hold the labels of the module `old` get these texts. */
export function replaceLabels(old: object, texts: Record<string, string>): void {
  const table = tables.get(old);
  if (table)
    tables.set(texts, Object.assign(table, { texts: new Map(Object.entries(texts)), segments: undefined }));
}

function startLoading(modules: LabelModules): void {
  failed.delete(modules);
  // The user's preferred locale may be set by a module that has yet to run.
  const loaded = Promise.resolve(modules).then(load);
  prepare(loaded.catch((error) => failed.set(modules, error)));
}

/** A page without its texts is of no use, so none is built until they have come. */
function whenPrepared(): Promise<void> | undefined {
  [...failed.keys()].forEach(startLoading);
  if (!preparations.size) return undefined;
  return drain(preparations).then(() => {
    for (const error of failed.values()) throw error;
  });
}

/** Loads the one module, by locale, that suits the visitor. The compiler has merged its fallbacks into it. */
export function useLabels(modules: LabelModules): void {
  Object.assign(declared, { labels: modules, isNew: true });
  readiness.whenPrepared = whenPrepared;
  startLoading(modules);
}

/** Those of the project whose page is being served. */
function currentTable(): Table {
  const labels = execution.page?.origin?.labels;
  return (labels && tables.get(labels)) ?? latest;
}

/** The labels as nested maps, split at dots. A key that is also a prefix is under `$`. */
export function segmentedLabels(): Segments {
  const table = currentTable();
  if (table.segments) return table.segments;
  const segments: Segments = (table.segments = new Map());
  for (const [key, text] of table.texts) {
    const path = key.split('.');
    const last = path.pop()!;
    let map = segments;
    for (const name of path) {
      const present = map.get(name);
      if (typeof present !== 'object') map.set(name, new Map(present === undefined ? [] : [['$', present]]));
      map = map.get(name) as Segments;
    }
    const present = map.get(last);
    if (typeof present === 'object') present.set('$', text);
    else map.set(last, text);
  }
  return segments;
}

/** The label of a key, if there is one. */
export function labelText(key: string): string | null {
  return currentTable().texts.get(key) ?? null;
}

/** Fetches the labels anew after the locale has changed. Until they have come, the old ones stay. */
export async function reloadLabels(): Promise<void> {
  const labels = execution.page?.origin?.labels ?? declared.labels;
  if (labels) await load(labels as LabelModules);
}

/** The texts of `zk-label*.properties`, in the visitor's language. */
export const Labels = {
  /** `fallback` stands in for a missing label; `args` fill in `{0}` and so on. */
  getLabel(
    key: string,
    fallbackOrArgs?: string | readonly unknown[] | null,
    args?: readonly unknown[],
  ): string | null {
    const text = labelText(key) ?? (typeof fallbackOrArgs === 'string' ? fallbackOrArgs : null);
    const values = Array.isArray(fallbackOrArgs) ? fallbackOrArgs : args;
    return text !== null && values ? formatMessage(text, values) : text;
  },

  getSegmentedLabels: segmentedLabels,

  /** Fetches the labels of the current locale. Until they have come, the old ones stay. */
  reset(): void {
    track(reloadLabels());
  },

  getRequiredLabel(key: string, args?: readonly unknown[]): string {
    const text = Labels.getLabel(key, args);
    if (text === null) throw new Error(`There is no label "${key}"`);
    return text;
  },
};
