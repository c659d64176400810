import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { register, SESSION_SECONDS, signIn, signOut, userOf } from './accounts.js';
import type { Store } from './database.js';
import { addItem, listItems, removeItem, updateItem } from './items.js';
import { Refusal, type Body } from './refusal.js';

const LARGEST_BODY = 20_000;
const RUNTIME_FILE = /^\/api\/zulc\/((?:parts\/)?[\w-]+\.js)$/;

/** Other sites cannot send JSON here without asking first, and are not allowed to when they ask. */
async function readBody(request: IncomingMessage): Promise<Body> {
  if (request.headers['content-type'] !== 'application/json') throw new Refusal(415, 'Send JSON.');
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) {
    text += chunk;
    if (text.length > LARGEST_BODY) throw new Refusal(413, 'That is too much text.');
  }
  try {
    return Object(JSON.parse(text || '{}')) as Body;
  } catch {
    throw new Refusal(400, 'That is not JSON.');
  }
}

async function answer(store: Store, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const token = /(?:^|; )session=([\w-]+)/.exec(request.headers.cookie ?? '')?.[1] ?? '';
  const [, resource, id] = /^\/api\/(\w+)(?:\/(\d+))?$/.exec(request.url ?? '') ?? [];
  const route = `${request.method} ${resource}${id ? '/id' : ''}`;
  const body = request.method === 'GET' ? {} : await readBody(request);
  const setToken = (value: string): object => {
    response.setHeader(
      'set-cookie',
      `session=${value}; Path=/api; HttpOnly; SameSite=Strict; Max-Age=${value ? SESSION_SECONDS : 0}`,
    );
    return {};
  };

  if (route === 'POST users') return setToken(await register(store, body));
  if (route === 'POST session') return setToken(await signIn(store, body));
  const user = userOf(store, token);
  if (route === 'GET session') return { name: user?.name ?? null };
  if (route === 'DELETE session') {
    signOut(store, token);
    return setToken('');
  }
  if (!user)
    throw new Refusal(401, 'You are signed out. Sign in again in another tab, and then try once more.');
  if (route === 'GET items') return listItems(store, user.id);
  if (route === 'POST items') return addItem(store, user.id, body);
  if (route === 'PUT items/id') return updateItem(store, user.id, Number(id), body);
  if (route === 'DELETE items/id') return removeItem(store, user.id, Number(id));
  throw new Refusal(404, 'There is no such address.');
}

/** The back end. It also hands out the runtime's files from `runtimeFolder`, for the example that has no bundler. */
export function createApi(store: Store, runtimeFolder: URL): Server {
  return createServer(async (request, response) => {
    const send = (status: number, data: unknown): void =>
      void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(data));
    try {
      const name = RUNTIME_FILE.exec(request.url ?? '')?.[1];
      const script = name && (await readFile(new URL(name, runtimeFolder)));
      if (script) response.writeHead(200, { 'content-type': 'text/javascript' }).end(script);
      else send(200, await answer(store, request, response));
    } catch (error) {
      if (error instanceof Refusal) return send(error.status, { error: error.message });
      console.error(error);
      send(500, { error: 'The server failed. Nothing was saved.' });
    }
  });
}
