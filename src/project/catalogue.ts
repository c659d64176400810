import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from './package-root.js';
import type { Property } from '../runtime/core/property.js';

export interface PropertyEntry {
  /** The accessor, which a few attributes are not named after. */
  readonly name: string;
  readonly kind: Property<unknown>['kind'];
  readonly initial?: string | number | boolean;
  readonly choices?: readonly string[];
  /** Why it does nothing here, as a sentence. */
  readonly noEffect?: string;
}

export interface TagEntry {
  readonly tag: string;
  readonly className: string;
  readonly idSpace: boolean;
  /** Whether it takes any attribute, as a dynamic property. */
  readonly isDynamic: boolean;
  readonly textProperty?: string | undefined;
  readonly childTags?: readonly string[] | undefined;
  readonly parentTags?: readonly string[] | undefined;
  /** The optional peers that it loads. */
  readonly packages?: readonly string[] | undefined;
  /** By attribute name. */
  readonly properties: Readonly<Record<string, PropertyEntry>>;
  readonly events: readonly string[];
}

/** What the compiler knows about the runtime. The build writes it from the runtime's own declarations. */
export interface Catalogue {
  readonly tags: Readonly<Record<string, TagEntry>>;
  /** One line about each property that has an effect, by `tag.name` or else by `name`. */
  readonly descriptions: Readonly<Record<string, string | undefined>>;
  /** The export of `zulc/runtime/internal` that each property or event needs. */
  readonly features: Readonly<Record<string, string>>;
  /** The exports of `zulc/runtime`. */
  readonly exports: readonly string[];
  /** The members that components have only on pages that import `zulc/runtime`. */
  readonly scriptingMembers: readonly string[];
  /** The text properties whose Java getters give null while they are empty. */
  readonly nullWhenEmpty: readonly string[];
  /** The exports of `zulc/runtime/java` that give a method its Java meaning on plain values. */
  readonly javaMethods: Readonly<Record<string, true | undefined>>;
  /** The functions of ZK's core tag library, and EL's implicit objects, each with its number of parameters. */
  readonly coreFunctions: Readonly<Record<string, number | undefined>>;
  readonly implicitObjects: Readonly<Record<string, number | undefined>>;
}

export function descriptionOf(
  descriptions: Catalogue['descriptions'],
  tag: string,
  name: string,
): string | undefined {
  return descriptions[`${tag}.${name}`] ?? descriptions[name];
}

let loaded: Catalogue | undefined;

export function loadCatalogue(): Catalogue {
  // Without prototypes, a page can name `constructor` and find nothing.
  const bare = (_: string, value: unknown): unknown =>
    value?.constructor === Object ? Object.setPrototypeOf(value, null) : value;
  loaded ??= JSON.parse(
    readFileSync(join(packageRoot, 'dist/data/catalogue.json'), 'utf8'),
    bare,
  ) as Catalogue;
  return loaded;
}
