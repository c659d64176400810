/** One kind of mistake. `{name}` in the message stands for a value given when it is reported. */
export interface Entry {
  /** `preview` is an error that `--preview` turns into a warning. */
  readonly severity: 'error' | 'warning' | 'preview';
  readonly message: string;
  /** For the reference: why it is a mistake, and what to write instead. */
  readonly help: string;
}
