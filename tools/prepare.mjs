// Makes a fresh clone ready. It runs before anything is installed, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// `npm ci` builds too, through the `prepare` script.
execSync(existsSync('node_modules/typescript') ? 'npm run build' : 'npm ci', { stdio: 'inherit' });
