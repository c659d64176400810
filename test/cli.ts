import { spawn, spawnSync } from 'node:child_process';
import { createReadStream, existsSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll } from 'vitest';

export const PROJECT = join(import.meta.dirname, '..');
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const endings = [];
afterAll(() => endings.splice(0).forEach((end) => end()));

export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 26 });
  return { status, stdout, stderr };
}

export function zulc(cwd, ...args) {
  return run(cwd, process.execPath, join(PROJECT, 'dist/cli/main.js'), ...args);
}

/** Starts a Node script that runs until it is stopped or the test file ends, and waits until it prints a match of `ready`. */
export function start(cwd, args, env = {}, ready = /http:\/\/\S+\//) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, NODE_ENV: undefined, ...env } });
  const stop = () => new Promise((stopped) => child.once('exit', stopped).kill());
  endings.push(() => child.kill());
  let output = '';
  return new Promise((resolve, reject) => {
    const read = (chunk) => {
      output += stripVTControlCharacters(String(chunk));
      if (ready.test(output)) resolve({ url: ready.exec(output)[0], stop, output: () => output });
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(output)));
  });
}

/** Serves a built site from a sub-path and under a policy that forbids inline script, as a careful host would. */
export async function host(folder, policy = "script-src 'self'") {
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0]);
    const file = join(folder, path.slice('/some/where/'.length));
    if (!path.startsWith('/some/where/') || !existsSync(file) || !statSync(file).isFile())
      return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': TYPES[extname(file)] ?? 'text/plain',
      'content-security-policy': policy,
    });
    return createReadStream(file).pipe(response);
  });
  endings.push(() => server.close());
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return `http://127.0.0.1:${server.address().port}/some/where/`;
}
