import { Init } from 'zulc/runtime';
import { guideText } from '../guides.js';
import { markdownHtml } from '../markdown.js';

export default class Guide {
  html = '';

  @Init async load({ name, at }: { name?: string; at?: string }): Promise<void> {
    this.html = markdownHtml((await guideText(name)) ?? '# There is no such guide', name);
    if (!at) return;
    // The text is drawn once its sanitiser has loaded.
    const watcher = new MutationObserver(() => {
      if (!document.querySelector('[data-slug]')) return;
      document.querySelector(`[data-slug="${CSS.escape(at)}"]`)?.scrollIntoView();
      watcher.disconnect();
    });
    watcher.observe(document.body, { childList: true, subtree: true });
  }
}
