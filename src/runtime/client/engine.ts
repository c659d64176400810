import { execution } from '../core/execution.js';

/** The globals of ZK's client engine that are not here. It brings jQuery too. */
export const MISSING_GLOBALS = /^(?:jq|zul|zkmax|zkex|zkbind|zhtml|zUtl|zWatch|zFlex|zKeys|msgzk|msgzul)$/;

function needsEngine(error: unknown): boolean {
  if (error instanceof TypeError) return /\b(?:zk|zAu)\.[\w$.]+ is not a function/.test(error.message);
  const name =
    error instanceof ReferenceError
      ? /^[\w$]+(?= is not defined)|(?<=variable: )[\w$]+/.exec(error.message)?.[0]
      : undefined;
  return !!name && (MISSING_GLOBALS.test(name) || name === '$' || name === 'jQuery');
}

function warn(error: unknown): void {
  console.warn(
    "A script was written for ZK's client engine, which is not here, so the rest of it was left out.",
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
