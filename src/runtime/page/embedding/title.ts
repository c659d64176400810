import type { Page } from '../../core/page.js';

/** The pages that may set the document's title, oldest first, and the title that it had without them. */
const lenders = new Set<Page>();
let hostTitle = '';

/** Gives what to call when the page ends. A title that the host has set since then stays. */
export function giveBackTitle(page: Page): () => void {
  if (![...lenders].some(({ title }) => title && title === document.title)) hostTitle = document.title;
  lenders.add(page);
  return () => {
    lenders.delete(page);
    if (page.title && document.title === page.title.trim().replace(/\s+/g, ' '))
      document.title = [...lenders].findLast(({ title }) => title)?.title ?? hostTitle;
  };
}
