import type { Location } from '../../diagnostics/source-file.js';
import type { Delegate, Entries, Expression, Place, Variable } from './expressions.js';
import type { Block, Round } from './statements.js';

/** How a binding reads and writes what is no ordinary property. */
export type Access = 'model' | 'selectedItem' | 'selectedItems' | 'selectedTab' | 'nested' | 'attribute';

/** The commands before or after which a binding acts. */
export type Conditions = readonly (readonly [
  'before' | 'after',
  commands: readonly string[],
  methods?: Methods,
])[];

/** Commands that must be methods of a view model. */
export interface Methods {
  readonly receiver: Variable;
  readonly names: readonly string[];
  readonly location: Location;
}

/** Where a value is saved. `path` reads the same place. */
export type SaveTarget =
  | { readonly kind: 'variable'; readonly name: string }
  | {
      readonly kind: 'member';
      readonly holder: Expression;
      readonly key: Expression;
      readonly path: Expression;
    };

export interface Load {
  readonly kind: 'load';
  readonly place: Place;
  readonly name: string;
  readonly value: Expression;
  readonly valueLocation: Location;
  /** Whether the component declares the property, and takes the value as it is. */
  readonly isDeclared: boolean;
  readonly isOnce: boolean;
  readonly conditions: Conditions;
  readonly access: Access | undefined;
  readonly converter: Delegate | undefined;
  /** `@template`: the name of the template for each item. */
  readonly template: (Round & { readonly name: Expression; readonly args: Entries }) | undefined;
  /** The older syntax's `load-when`. */
  readonly events: readonly string[] | undefined;
}

export interface Save {
  readonly kind: 'save';
  readonly place: Place;
  readonly name: string;
  readonly target: SaveTarget;
  /** Whether it is `@save`, and not half of a `@bind`. */
  readonly isExplicit: boolean;
  readonly conditions: Conditions;
  readonly events: readonly string[];
  readonly access: Access | undefined;
  readonly converter: Delegate | undefined;
  readonly validator: Delegate | undefined;
}

export interface CommandCall {
  readonly name: Expression;
  readonly nameLocation: Location;
  readonly positional: readonly Expression[];
  readonly named: Entries;
  readonly readsEvent: boolean;
  /** The view model that must have a method of this name, where that is certain. */
  readonly receiver: Variable | undefined;
}

export interface Command {
  readonly kind: 'command';
  readonly location: Location;
  readonly place: Place;
  readonly event: string;
  readonly local: CommandCall | undefined;
  readonly global: CommandCall | undefined;
}

export interface ViewModel {
  readonly kind: 'view-model';
  readonly location: Location;
  readonly place: Place;
  readonly variable: Variable;
  readonly instance: Expression;
  /** Whether an expression gives it, and not the name of a class. */
  readonly isExisting: boolean;
  readonly positional: readonly Expression[];
  readonly named: Entries;
  /** The names that `binder` and `validationMessages` give those objects. */
  readonly names: readonly (readonly [attribute: string, name: string])[];
  readonly queue: Entries | undefined;
  readonly body: Block;
}

export interface FormStep {
  readonly place: Place;
  readonly value: Expression;
  readonly conditions: Conditions;
}

export interface Form {
  readonly kind: 'form';
  readonly location: Location;
  readonly variable: Variable;
  readonly loads: readonly (FormStep & { readonly isOnce: boolean })[];
  readonly saves: readonly (FormStep & { readonly target: SaveTarget | undefined })[];
  readonly validator: Delegate | undefined;
  readonly body: Block;
}

export interface Reference {
  readonly kind: 'reference';
  readonly location: Location;
  readonly name: string;
  readonly value: Expression;
  readonly target: SaveTarget | undefined;
  readonly validator?: Delegate | undefined;
  readonly body: Block;
}

export type Binding = Load | Save | Command | ViewModel | Form | Reference;
