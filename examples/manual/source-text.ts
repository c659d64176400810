import highlighter from 'highlight.js/lib/core';
import java from 'highlight.js/lib/languages/java';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import './source-text.css';

for (const [name, language] of Object.entries({ java, typescript, xml }))
  highlighter.registerLanguage(name, language);

/** Source as HTML: highlighted, with a button that copies it. */
export function sourceHtml(text: string, language = 'xml'): string {
  const known = language.replace(/^(?:js|json)$/, 'ts');
  const code = highlighter.getLanguage(known)
    ? highlighter.highlight(text, { language: known }).value
    : text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<div class="source"><button class="source-copy">Copy</button><pre><code>${code}</code></pre></div>`;
}

document.addEventListener('click', async ({ target }) => {
  if (!(target instanceof HTMLElement) || !target.matches('.source-copy')) return;
  await navigator.clipboard.writeText(target.nextElementSibling!.textContent!);
  target.textContent = 'Copied';
});
