import { prepare } from '../core/loading.js';
import { languageTag } from '../format/locale.js';

type Segments = Map<string, string | Segments>;
type LabelModules = Record<string, () => Promise<{ default: Record<string, string> }>>;

let labels = new Map<string, string>();
let segments: Segments | undefined;

/** Loads the one module, by locale, that suits the visitor. The compiler has merged its fallbacks into it. */
export function useLabels(modules: LabelModules): void {
  const load = async (): Promise<void> => {
    const { language, region } = new Intl.Locale(languageTag());
    const module = await (modules[`${language}_${region}`] ?? modules[language] ?? modules[''])?.();
    if (module) setLabels(module.default);
  };
  // The user's preferred locale may be set by a module that has yet to run.
  prepare(Promise.resolve().then(load));
}

function setLabels(entries: Record<string, string>): void {
  labels = new Map(Object.entries(entries));
  segments = undefined;
}

/** The labels as nested maps, split at dots. A key that is also a prefix is under `$`. */
export function segmentedLabels(): Segments {
  if (segments) return segments;
  segments = new Map();
  for (const [key, text] of labels) {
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

function formatArgument(value: unknown): string {
  if (typeof value === 'number') return value.toLocaleString(languageTag());
  if (value instanceof Date)
    return value.toLocaleString(languageTag(), { dateStyle: 'short', timeStyle: 'short' });
  return String(value);
}

/** Fills in `{0}`, with the quoting of Java's `MessageFormat`. */
function fillIn(pattern: string, args: readonly unknown[]): string {
  return pattern.replace(/''|'([^']*)'?|\{(\d+)(?:,[^}]*)?\}/g, (whole, quoted?: string, index?: string) => {
    if (index) return Number(index) < args.length ? formatArgument(args[Number(index)]) : whole;
    return quoted ?? "'";
  });
}

/** The texts of `zk-label*.properties`, in the visitor's language. */
export const Labels = {
  /** `fallback` stands in for a missing label; `args` fill in `{0}` and so on. */
  getLabel(
    key: string,
    fallbackOrArgs?: string | readonly unknown[] | null,
    args?: readonly unknown[],
  ): string | null {
    const text = labels.get(key) ?? (typeof fallbackOrArgs === 'string' ? fallbackOrArgs : null);
    const values = Array.isArray(fallbackOrArgs) ? fallbackOrArgs : args;
    return text !== null && values ? fillIn(text, values) : text;
  },

  getSegmentedLabels: segmentedLabels,

  getRequiredLabel(key: string, args?: readonly unknown[]): string {
    const text = Labels.getLabel(key, args);
    if (text === null) throw new Error(`There is no label "${key}"`);
    return text;
  },
};
