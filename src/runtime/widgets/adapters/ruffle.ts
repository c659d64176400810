import folder from '@ruffle-rs/ruffle?copy';

export interface Player extends HTMLElement {
  ruffle(): { load(options: object): Promise<void> };
}

interface Ruffle {
  config: object;
  newest?(): { createPlayer(): Player };
}

// Ruffle is a classic script, which finds its other files beside itself.
const scope = globalThis as { RufflePlayer?: Ruffle };
scope.RufflePlayer ??= { config: { polyfills: false, publicPath: folder } };
await new Promise((resolve, reject) => {
  const script = Object.assign(document.createElement('script'), {
    src: `${folder}ruffle.js`,
    onload: resolve,
  });
  script.onerror = () => reject(new Error('The Flash player could not be loaded.'));
  document.head.append(script);
});

export const createPlayer = (): Player => scope.RufflePlayer!.newest!().createPlayer();
