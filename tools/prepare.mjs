// Makes a fresh clone ready. It runs before anything is installed, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** @type {(command: string, cwd?: string) => unknown} */
const run = (command, cwd) => execSync(command, { stdio: 'inherit', cwd });

// `npm ci` builds too, through the `prepare` script.
run(existsSync('node_modules/typescript') ? 'npm run build' : 'npm ci');

// The examples' back end and the benchmark's peers are packages of their own, so that users of zulc never install them.
for (const folder of process.argv.slice(2)) {
  if (!existsSync(`${folder}/node_modules`)) run('npm ci', folder);
  run(`npx tsc -p ${folder}`);
}
