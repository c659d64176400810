// `npm start`: the back end on a free port, and `zulc dev` in front of it. Further arguments go to `zulc dev`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createApi } from './api.js';
import { openStore } from './database.js';

const project = new URL('../../../', import.meta.url);
const inProject = (path: string): string => fileURLToPath(new URL(path, project));

const database = process.env.EXAMPLES_DATABASE ?? inProject('examples/server/.data/examples.sqlite');
mkdirSync(dirname(database), { recursive: true });
const api = createApi(openStore(database), new URL('dist/browser/', project)).listen(0, '127.0.0.1');
await once(api, 'listening');

const proxy = `/api=http://127.0.0.1:${(api.address() as AddressInfo).port}`;
const args = [
  inProject('dist/cli/main.js'),
  'dev',
  inProject('examples'),
  '--proxy',
  proxy,
  ...process.argv.slice(2),
];
const pages = spawn(process.execPath, args, { stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => pages.kill());
pages.on('exit', (status) => process.exit(status ?? 0));
