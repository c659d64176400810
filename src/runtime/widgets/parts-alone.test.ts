import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../dist/src/project/catalogue.js';
import { openZul } from '../../../test/browser.js';

// Applications keep a tabpanel or a row in a file of its own, and a preview opens that file.
test('a component that belongs in a certain parent can be shown without it', async () => {
  const parts = Object.values(loadCatalogue().tags).filter(({ parentTags }) => parentTags);
  const markup = parts.map(({ tag, childTags }) =>
    childTags ? `<${tag}>${childTags[0] ? `<${childTags[0]}/>` : ''}</${tag}>` : `<${tag}>In ${tag}</${tag}>`,
  );
  const page = await openZul(`<zk>${markup.join('')}</zk>`);
  expect(await page.evaluate(() => zul.page.roots.length)).toBe(parts.length);
  for (const tag of ['tabpanel', 'row', 'column', 'listcell'])
    expect(await page.getByText(`In ${tag}`, { exact: true }).isVisible(), tag).toBe(true);
});
