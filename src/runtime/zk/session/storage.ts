// The session in `sessionStorage`. Format 2 added the entries of the kind `form`; format 1 is read by the same code.
import { prepare } from '../../core/loading.js';
import type { Reviver } from '../../core/stored-form.js';
import { deserialize, revivers } from './deserialize.js';
import { storePreferences } from './preferred-locale.js';
import { serialize } from './serialize.js';
import type { FormContent } from './stored-data.js';

const KEY = 'zulc.session';
/** The groups of revivers that the session needs. They are apart, so that a page can ask without reading all of it. */
const GROUPS_KEY = 'zulc.session.groups';
const FORMAT = 2;

type Attributes = Map<string, unknown>;

/** Blocked storage holds nothing. */
function itemOf(key: string): string | null {
  try {
    return sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

export const storedText = (): string | null => itemOf(KEY);

/** Makes pages wait for a group of revivers, if the session has a value that needs them. */
export function provideRevivers(
  group: string,
  load: () => Promise<{ revivers: Record<string, Reviver> }>,
): void {
  if (!itemOf(GROUPS_KEY)?.split(' ').includes(group)) return;
  const register = (module: Awaited<ReturnType<typeof load>>): void => {
    for (const [name, reviver] of Object.entries(module.revivers)) revivers.set(`${group}.${name}`, reviver);
  };
  prepare(load().then(register));
}

export function readSession(): Attributes {
  try {
    const {
      format,
      data,
      dropped = [],
    } = JSON.parse(storedText() ?? '{}') as { format?: number; data?: unknown; dropped?: string[] };
    for (const name of dropped)
      console.warn(`The session lacks "${name}", which was too large to be stored.`);
    const stored = format === 1 || format === FORMAT ? deserialize(data) : undefined;
    if (stored instanceof Map) return stored;
  } catch (error) {
    console.warn('The stored session could not be read, so it starts empty.', error);
  }
  return new Map();
}

const warned = new Set<string>();

function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(message);
  warned.add(message);
}

/** Only needed after a loss, to name the attribute. */
function reportLosses(attributes: Attributes): void {
  for (const [name, value] of attributes)
    serialize(value, (loss) =>
      warnOnce(`The session's "${name}" will not reach the next page whole: ${loss}.`),
    );
}

function write(attributes: Attributes, dropped: string[]): void {
  let hasLoss = false;
  const data = serialize(attributes, () => (hasLoss = true));
  if (hasLoss) reportLosses(attributes);
  const groups = data.table.flatMap(([kind, form]) =>
    kind === 'form' ? (form as FormContent)[0].split('.')[0] : [],
  );
  if (groups.length) sessionStorage.setItem(GROUPS_KEY, [...new Set(groups)].join(' '));
  sessionStorage.setItem(KEY, JSON.stringify({ format: FORMAT, data, dropped }));
}

/** Where storage is full, the largest attributes are left out until the rest fits. */
function writeWhatFits(attributes: Attributes, dropped: string[] = []): void {
  try {
    write(attributes, dropped);
  } catch (error) {
    if (!attributes.size || Object(error).name !== 'QuotaExceededError') throw error;
    const sizes = [...attributes].map(([name, value]) => ({
      name,
      size: JSON.stringify(serialize(value)).length,
    }));
    const [{ name }] = sizes.sort((a, b) => b.size - a.size);
    warnOnce(`The session's "${name}" is too large to be stored, so it ends with this page.`);
    writeWhatFits(new Map([...attributes].filter(([other]) => other !== name)), [...dropped, name]);
  }
}

export function writeSession(attributes: Attributes): void {
  try {
    // Whatever fails below, the next page must not get an older session, which may be another user's.
    for (const key of [KEY, GROUPS_KEY]) sessionStorage.removeItem(key);
    storePreferences(attributes);
    if (attributes.size) writeWhatFits(attributes);
  } catch (error) {
    warnOnce(`The session could not be stored, so it ends with this page. ${String(error)}`);
  }
}
