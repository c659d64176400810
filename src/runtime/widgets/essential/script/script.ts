import { afterDraw } from '../../../core/batch.js';
import { h } from '../../../core/dom.js';
import { uiError } from '../../../core/errors.js';
import { reportError, track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { resolveUrl } from '../../../core/url.js';
import { InvisibleComponent } from '../../base/invisible-component.js';

const loaded = new Map<string, Promise<void>>();
/** The scripts that wait for this batch to be drawn. */
const waiting: Script[] = [];
/** Ends when the scripts started so far have run. */
let running: Promise<void> | undefined;

/** Set on pages whose code hands over script as text that the compiler saw as literals. */
export const compiledScripts: { find?: (text: string) => (() => unknown) | undefined } = {};

/** Loads a file once, however many components name it. */
function load(src: string, charset: string): Promise<void> {
  const url = new URL(resolveUrl(src), document.baseURI).href;
  const start = (): Promise<void> =>
    new Promise((resolve) => {
      const element = Object.assign(h('script'), { src: url });
      if (charset) element.setAttribute('charset', charset);
      element.onload = () => resolve(element.remove());
      // As in ZK, the page goes on without it.
      element.onerror = () => resolve(console.error(`The script "${src}" could not be loaded`));
      document.head.append(element);
    });
  if (!loaded.has(url)) loaded.set(url, start());
  return loaded.get(url)!;
}

async function runInOrder(scripts: Script[], earlier: Promise<void> | undefined): Promise<void> {
  if (earlier) await earlier;
  for (const script of scripts) {
    try {
      if (script.page && script.src) await load(script.src, script.charset);
      if (script.content) script.run ??= compiledScripts.find?.(script.content);
      if (script.page && script.content && !script.run) {
        throw uiError(
          'A script cannot be made from text at run time: write it in the page, or in a file named by src',
        );
      }
      const result = script.page && script.run?.call(script);
      if (result instanceof Promise) await result;
    } catch (error) {
      reportError(error);
    }
  }
}

function runWaiting(): void {
  const scripts = waiting.splice(0).sort((a, b) => +a.defer - +b.defer);
  running = runInOrder(scripts, running);
  track(running);
}

/** Browser script. Scripts run in the order of the page, each after the one before it has loaded; deferred ones last. */
export class Script extends withProperties(InvisibleComponent, {
  src: prop.url(),
  content: prop.text(),
  /** Runs it after the scripts that are not deferred. */
  defer: prop.flag(),
  charset: prop.text(),
  type: prop.choice('text/javascript', 'application/javascript'),
}) {
  static override tag = 'script';
  static override textProperty = 'content';

  /** @internal The compiled content. If it returns a promise, later scripts wait for it. */
  declare run?: () => unknown;

  constructor() {
    super();
    this.whileAttached(() => this.#enqueue());
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'content' && old) this.run = undefined;
    if (this.page && (name === 'src' || name === 'content')) this.#enqueue();
  }

  #enqueue(): void {
    if (typeof document === 'undefined' || waiting.includes(this)) return;
    if (waiting.push(this) === 1) afterDraw(runWaiting);
  }
}
