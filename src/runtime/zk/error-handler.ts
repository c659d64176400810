import { showError } from '../core/error-notice.js';
import { execution } from '../core/execution.js';

/** Replaces what happens to an error from a listener, a command or a binding. Null restores the default, which shows it. */
export function setErrorHandler(handler: ((error: unknown) => void) | null): void {
  execution.onError = handler ?? showError;
}
