import { inProject, scratchFolder, zulc } from './site.js';

/** What opening a page loads, with each page built by itself. */
export function weight(): void {
  console.log('\nPage weight: HTML, script and CSS, gzipped');
  for (const name of ['label-and-button', 'bound-form']) {
    console.log(
      zulc('build', inProject(`bench/pages/${name}.zul`), '--out-dir', scratchFolder()).split('\n')[0],
    );
  }
}
