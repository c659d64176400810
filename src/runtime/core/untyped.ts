/** A value whose type only the running page knows. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Untyped = any;
