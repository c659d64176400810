import { execution } from '../../core/execution.js';
import { MISSING_GLOBALS } from './vocabulary.js';

const MISSING_METHOD = /\b(?:(?:zk|zAu|zUtl|zul)\.[\w$.]+|\w+\._\w+|\w+_) is not a (?:function|constructor)/;

function needsEngine(error: unknown): boolean {
  if (error instanceof TypeError) return MISSING_METHOD.test(error.message);
  const name =
    error instanceof ReferenceError
      ? /^[\w$]+(?= is not defined)|(?<=variable: )[\w$]+/.exec(error.message)?.[0]
      : undefined;
  return !!name && (MISSING_GLOBALS.test(name) || /^(?:\$|jq|jQuery|zul|zkbind|zUtl|zWatch)$/.test(name));
}

function warn(error: unknown): void {
  console.warn(
    "A script was written for ZK's client engine, and needs a part that is not here, so the rest of it was left out.",
    error,
  );
}

/** Script that patches ZK's own widgets cannot work, but the page can work without it. */
export function excuseEngineScripts(): void {
  const { onError } = execution;
  execution.onError = (error) => (needsEngine(error) ? warn(error) : onError(error));
  globalThis.addEventListener?.('error', (event) => {
    if (!needsEngine(event.error)) return;
    event.preventDefault();
    warn(event.error);
  });
}
