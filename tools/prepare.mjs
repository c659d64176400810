// Makes a fresh clone ready. It runs before anything is installed, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @type {(command: string, cwd?: string) => unknown} */
const run = (command, cwd) => execSync(command, { stdio: 'inherit', cwd });

/** Installs the packages of a folder if any is missing, and says whether it did. @type {(folder: string, what: string) => boolean} */
function install(folder, what) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(`${folder}/node_modules/${name}`))) return false;
  console.log(`Installing ${what}. This is needed once.`);
  run('npm ci --no-audit --no-fund', folder);
  return true;
}

// `npm ci` builds too, through the `prepare` script.
if (!install('.', "zulc's packages, and building it")) run('npm run build');

// The examples' back end and the benchmark's peers are packages of their own, so that users of zulc never install them.
for (const folder of process.argv.slice(2)) {
  install(folder, `the packages of ${folder}`);
  run(`npx tsc -p ${folder}`);
}
