/** Draws one element of a model into `target`: a function, or an object with a `render` method. */
export type Renderer<Target, E = never, Result = void> =
  | ((target: Target, data: E, index: number) => Result)
  | { render(target: Target, data: E, index: number): Result };

export function callRenderer<Target, Result>(
  renderer: Renderer<Target, never, Result>,
  target: Target,
  data: unknown,
  index: number,
): Result {
  return typeof renderer === 'function'
    ? renderer(target, data as never, index)
    : renderer.render(target, data as never, index);
}
