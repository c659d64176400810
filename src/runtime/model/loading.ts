/** The type of the list or tree event that tells of a new `state`. */
export const LOADING_CHANGED = 20;

export type LoadState = 'ready' | 'loading' | 'failed';

/** A model whose data arrives later. */
export interface Loading {
  readonly state: LoadState;
  /** Asks again for what failed. */
  retry(): void;
  /** Says which elements of a list are in view, from `start` up to `end`. */
  load?(start: number, end: number): void;
  isLoaded?(index: number): boolean;
  /** Whether a tree is waiting for the children of a node. */
  isLoading?(node: never): boolean;
}

export function asLoading(model: object | null): Loading | null {
  return model && 'retry' in model && 'state' in model ? (model as Loading) : null;
}
