import { get } from '../core/bean-properties.js';
import { plain } from '../core/java-text.js';
import { compareNaturally } from './comparator.js';

/** One key of a sort order. */
export interface SortField {
  /** A property path, such as `owner.name`, or an index into an array. */
  readonly name: string;
  readonly ascending: boolean;
  readonly ignoreCase: boolean;
}

/** Compares by properties: `new FieldComparator('city, LOWER(name) desc', true)`. */
export class FieldComparator {
  readonly fields: readonly SortField[];

  /** `ascending` false reverses the whole order. Null is least, unless `nullAsMax`. */
  constructor(
    readonly rawOrderBy: string,
    readonly ascending = true,
    private readonly nullAsMax = false,
  ) {
    this.fields = rawOrderBy.split(',').map((text) => {
      const match = /^(?:(?:lower|upper)\(\s*([^\s()]+)\s*\)|([^\s()]+))(?:\s+(asc|desc))?$/i.exec(
        text.trim(),
      );
      if (!match) throw new SyntaxError(`"${text.trim()}" is not a field to sort by`);
      const [, folded, name = folded, direction = ''] = match;
      return { name, ascending: /desc/i.test(direction) !== ascending, ignoreCase: !!folded };
    });
  }

  /** The order as SQL writes it, such as `city ASC,name DESC`. */
  get orderBy(): string {
    return this.fields.map(({ name, ascending }) => `${name} ${ascending ? 'ASC' : 'DESC'}`).join(',');
  }

  compare(first: unknown, second: unknown): number {
    for (const { name, ascending, ignoreCase } of this.fields) {
      const path = name.split('.');
      const order = compareValues(
        plain(get(first, ...path)),
        plain(get(second, ...path)),
        ignoreCase,
        this.nullAsMax,
      );
      if (order) return ascending ? order : -order;
    }
    return 0;
  }
}

/** Compares arrays by the element at one index. */
export class ArrayComparator extends FieldComparator {
  constructor(
    readonly index: number,
    ascending = true,
  ) {
    super(`${index}`, ascending);
  }
}

export function compareValues(
  first: unknown,
  second: unknown,
  ignoreCase: boolean,
  nullAsMax: boolean,
): number {
  if (ignoreCase && typeof first === 'string' && typeof second === 'string')
    return compareNaturally(first.toUpperCase(), second.toUpperCase());
  const order = compareNaturally(first, second);
  return nullAsMax && (first == null || second == null) ? -order : order;
}
