import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';

const servers = [];
afterAll(() => servers.splice(0).forEach((server) => server.close()));

/** What a method of the back end gives in order to answer with a status, or with JSON as it is written. */
export class Raw {
  constructor(status, body = '', headers = {}) {
    Object.assign(this, { status, body, headers });
  }
}

/** A back end with methods by path. Each gets its arguments and the request. `calls` has the bodies, as text. */
export async function backEnd(methods) {
  const calls = [];
  const server = createServer(async (request, response) => {
    const path = request.url.slice('/api/'.length);
    const body = await text(request);
    calls.push({ path, body });
    const value = path in methods ? methods[path](JSON.parse(body), request) : new Raw(404);
    const answer =
      value instanceof Raw
        ? value
        : value === undefined
          ? new Raw(204)
          : new Raw(200, JSON.stringify({ value }));
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  servers.push(server);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { calls, proxy: { '/api': `http://127.0.0.1:${server.address().port}` } };
}
