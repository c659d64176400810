// A thread of `zulc dev`. It is given pages, and answers with their type errors.
import { parentPort, workerData } from 'node:worker_threads';
import { checkTypes } from '../src/tooling/typecheck/check.js';
import { projectFor, type ProjectFlags } from './options.js';

const { path, flags } = workerData as { path: string; flags: ProjectFlags };

parentPort!.on('message', async (pages: string[]) => {
  // oxlint-disable-next-line unicorn/require-post-message-target-origin -- a port has no origin
  parentPort!.postMessage(await checkTypes(projectFor(path, flags), pages));
});
