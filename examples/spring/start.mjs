// `npm run start:spring`: builds the pages and the server, and runs that. Further arguments go to Spring Boot.
import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('.', import.meta.url));

/** @type {(doing: string, command: string, ...args: string[]) => void} */
function step(doing, command, ...args) {
  console.log(doing);
  const shell = process.platform === 'win32' && command === 'mvn';
  const { status, error } = spawnSync(command, args, { cwd, stdio: 'inherit', shell });
  if (error)
    console.error(`This example needs Maven and a JDK of version 17 or later: ${command} did not start.`);
  if (status !== 0) process.exit(status ?? 1);
}

step(
  'Building the server. The first time, Maven downloads Spring Boot.',
  'mvn',
  '--batch-mode',
  '--quiet',
  'package',
);
step(
  'Building the pages.',
  process.execPath,
  '../../dist/cli/main.js',
  'build',
  '.',
  '--services',
  '/api',
  '--out-dir',
  'target/site',
);

const server = spawn('java', ['-jar', 'target/shelf.jar', ...process.argv.slice(2)], { cwd });
server.stderr.pipe(process.stderr);
server.stdout.on('data', (chunk) => {
  const port = /Tomcat started on port (\d+)/.exec(String(chunk))?.[1];
  process.stdout.write(port ? `Shelf is at http://127.0.0.1:${port}/\n` : chunk);
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill());
server.on('exit', (status) => process.exit(status ?? 0));
