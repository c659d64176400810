import { prepare } from '../core/loading.js';
import { sendRequest, serviceUrl } from './requests.js';

/** Who is signed in, as the back end says. It serves only to decide what to show. */
export interface CurrentUser {
  readonly name: string;
  readonly authorities: readonly string[];
  /** The properties of the application's own class for a user, and that class's full name. */
  readonly principal?: Readonly<Record<string, unknown>> | null;
  readonly principalClass?: string | null;
}

export const signedIn: { user: CurrentUser | null; isAsked: boolean } = { user: null, isAsked: false };

async function load(base: string): Promise<void> {
  const { status, text } = await sendRequest(serviceUrl(base, 'CurrentUser/get'), '{}');
  if (status === 401 || status === 204) return;
  if (status !== 200)
    throw new Error(`The server did not say who is signed in${status ? `: it answered ${status}` : ''}.`);
  const { value } = JSON.parse(text) as { value?: Partial<CurrentUser> | null };
  signedIn.user =
    typeof value?.name === 'string'
      ? { ...value, name: value.name, authorities: value.authorities ?? [] }
      : null;
}

/** Asks the back end once, before any page is built. */
export function useCurrentUser(base: string): void {
  if (!signedIn.isAsked) prepare(load(base));
  signedIn.isAsked = true;
}
