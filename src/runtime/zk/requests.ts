import { resolveUrl } from '../core/url.js';

/**
 * Stands around every call of a service. It may change the request's headers, and look at the response, such as for
 * the status 401. `send` makes the request, and may be called again.
 */
export type RequestHook = (
  request: Request,
  send: (request: Request) => Promise<Response>,
) => Promise<Response>;

export const requests: { hook: RequestHook | null } = { hook: null };

function xsrfToken(): string | undefined {
  const value = /(?:^|;\s*)XSRF-TOKEN=([^;]*)/.exec(globalThis.document?.cookie ?? '')?.[1];
  return value && decodeURIComponent(value);
}

async function send(request: Request): Promise<Response> {
  const copy = request.clone();
  const token = xsrfToken();
  if (token && new URL(copy.url).origin === location.origin) copy.headers.set('X-XSRF-TOKEN', token);
  const response = await fetch(copy);
  // A back end that redirects a call wants the user to sign in.
  return response.type === 'opaqueredirect' ? new Response(null, { status: 401 }) : response;
}

/** Posts JSON to the back end. The status is 0 if that cannot be reached. */
export async function sendRequest(url: string, body: string): Promise<{ status: number; text: string }> {
  const headers = {
    'content-type': 'application/json',
    accept: 'application/json, application/problem+json',
  };
  const request = new Request(url, {
    method: 'POST',
    headers,
    body,
    credentials: 'same-origin',
    redirect: 'manual',
  });
  try {
    const response = await (requests.hook ? requests.hook(request, send) : send(request));
    return { status: response.status, text: await response.text() };
  } catch (error) {
    if (error instanceof TypeError && /fetch|network|load failed/i.test(error.message))
      return { status: 0, text: '' };
    throw error;
  }
}

/** The address of a service's method. */
export function serviceUrl(base: string, path: string): string {
  return `${(/^\/|^\w+:/.test(base) ? base : resolveUrl(`/${base}`)).replace(/\/$/, '')}/${path}`;
}
