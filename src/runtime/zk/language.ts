import { track } from '../core/execution.js';
import { setLocale, type LocaleName } from '../format/locale.js';
import { loadLanguage } from '../messages/messages.js';
import { reloadLabels } from './labels.js';

/** Has what is formatted and looked up from now on follow another locale. What is on the page stays as it is. */
export function switchLanguage(locale: LocaleName | null): void {
  setLocale(locale);
  track(Promise.all([reloadLabels(), loadLanguage()]));
}
