import { spawnSync } from 'node:child_process';
import { launchChromium } from './browser.js';
import { printRatios, race, timed } from './measure.js';
import { inProject, scratchFolder, withDevServer } from './site.js';

const PATIENCE = 300_000;

/** `dev`, `check` and `build` on the project in `APPLICATION`, whose front page is `FRONT_PAGE`. */
export async function application(): Promise<void> {
  const root = process.env.APPLICATION;
  if (!root) return console.log("\nSet APPLICATION to a ZK project's folder, to measure the commands on it.");
  const rounds = Number(process.env.ROUNDS ?? 3);
  const browser = await launchChromium();
  const requests: Record<string, number> = {};
  const open = (name: string, folder: string, page: string) => async (): Promise<number> => {
    const tab = await browser.newPage();
    tab.setDefaultTimeout(PATIENCE);
    requests[name] = 0;
    tab.on('request', () => requests[name]++);
    const visit = async (url: string): Promise<void> => {
      await tab.goto(url + page);
      await tab.waitForFunction('globalThis.zulPage');
      await tab.evaluate('zulPage.ready');
    };
    return timed(() => withDevServer(folder, visit, '--preview')).finally(() => tab.close());
  };
  try {
    const starts = {
      'a label and a button': open('a label and a button', inProject('bench/pages'), 'label-and-button.zul'),
      'the application': open('the application', root, process.env.FRONT_PAGE ?? 'index.zul'),
    };
    printRatios(
      'zulc dev, until the front page is ready',
      await race(starts, rounds, 0),
      'a label and a button',
    );
    printRatios('zulc dev: requests', requests, 'a label and a button', '');
  } finally {
    await browser.close();
  }

  const run =
    (command: string, ...args: string[]) =>
    (): Promise<number> =>
      timed(() => {
        const cli = [inProject('dist/cli/main.js'), command, root, '--preview', ...args];
        const { status } = spawnSync(process.execPath, cli, { stdio: 'ignore' });
        if (status) console.log(`  zulc ${command} ended with status ${status}.`);
      });
  const runs = { 'zulc check': run('check'), 'zulc build': run('build', '--out-dir', scratchFolder()) };
  printRatios('The whole application', await race(runs, rounds, 0), 'zulc check');
}
