import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function find(): string | undefined {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROME_PATH ?? '', ...onPath, ...PLACES, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/** Finds a Chromium or Chrome, or installs one: Debian's as root, else Playwright's. */
export function ensureChromium(): string {
  const ways = [
    ...(process.getuid?.() === 0 ? [['sh', '-c', 'apt-get update && apt-get install -y chromium']] : []),
    [process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium'],
  ];
  for (const [command, ...args] of ways) {
    if (find()) break;
    try {
      execFileSync(command, args, { stdio: 'inherit' });
    } catch {
      console.warn(`Installing Chromium with "${args.join(' ')}" failed.`);
    }
  }
  const path = find();
  if (!path)
    throw new Error('The tests need Chromium or Chrome. Install one, or set CHROME_PATH to its executable.');
  return path;
}

export function launchChromium(...flags: string[]): ReturnType<typeof chromium.launch> {
  return chromium.launch({ executablePath: ensureChromium(), args: [...FLAGS, ...flags] });
}

/** Vitest's global set-up, so that test files do not install at the same time. */
export function setup(): void {
  ensureChromium();
}
