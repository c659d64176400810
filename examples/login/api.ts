/** The back end refused, or could not be reached. The message is fit to show. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly status = 0,
  ) {
    super(message);
  }
}

export async function request<Result>(method: string, path: string, body?: object): Promise<Result> {
  const options = { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  const response = await fetch(`/api/${path}`, options).catch(() => undefined);
  const answer: unknown = await response?.json().catch(() => undefined);
  if (response?.ok) return answer as Result;
  throw new ApiError(
    (answer as { error?: string } | undefined)?.error ?? 'The server cannot be reached.',
    response?.status,
  );
}

/** The message of a failure that the user can do something about. Any other is thrown on. */
export function messageOf(error: unknown): string {
  if (error instanceof ApiError) return error.message;
  throw error;
}
