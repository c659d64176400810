/** Bounds on the input, far above real pages. Past one, the compiler stops at once. */
export const limits = {
  fileBytes: 32 * 1024 * 1024,
  elementDepth: 250,
  expressionDepth: 250,
  /** Characters that the entities of one file may expand to. */
  entityText: 1_000_000,
};
