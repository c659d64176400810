/** A request that is answered with an error status, and a message for the user. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export type Body = Record<string, unknown>;

export function textIn(body: Body, name: string, shortest: number, longest: number): string {
  const value = body[name] ?? '';
  if (typeof value === 'string' && value.trim().length >= shortest && value.length <= longest) return value;
  throw new Refusal(400, `The ${name} must have ${shortest} to ${longest} characters.`);
}
