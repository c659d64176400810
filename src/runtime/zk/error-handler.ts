import { execution } from '../core/execution.js';
import { isServingPage } from '../core/resume.js';

/**
 * Replaces what happens to an error from a listener, a command or a binding. Null restores the default, which shows it.
 * Called by a page's own code, it is for that page; called from outside, as at start-up, it is for all that have none.
 */
export function setErrorHandler(handler: ((error: unknown) => void) | null): void {
  ((isServingPage() && execution.page) || execution).errorHandler = handler;
}
