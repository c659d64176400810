import { highlightText, languages } from 'prism-code-editor/prism';
import 'prism-code-editor/prism/languages/java';
import 'prism-code-editor/prism/languages/typescript';
import 'prism-code-editor/prism/languages/xml';
import './source-text.css';

/** Source as HTML: highlighted, with a button that copies it. */
export function sourceHtml(text: string, language = 'xml'): string {
  const code = highlightText(text, languages[language.replace('json', 'js')] ?? {});
  return `<div class="source"><button class="source-copy">Copy</button><pre><code>${code}</code></pre></div>`;
}

document.addEventListener('click', async ({ target }) => {
  if (!(target instanceof HTMLElement) || !target.matches('.source-copy')) return;
  await navigator.clipboard.writeText(target.nextElementSibling!.textContent!);
  target.textContent = 'Copied';
});
