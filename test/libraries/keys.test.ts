import { expect, test } from 'vitest';
import { openSample } from './samples.js';

test('keys resize a column, crop a picture and dock a panel', async () => {
  const picture = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>')}`;
  const page = await openSample(`<vlayout>
    <grid width="400px"><columns sizable="true"><column id="first" label="First" width="100px"/><column label="Second"/></columns></grid>
    <cropper id="cropper" src="${picture}" x="20" y="20" w="50" h="40" width="202px"/>
    <goldenlayout areas="A A" height="200px" width="600px"><goldenpanel area="A" title="One"/><goldenpanel area="A" title="Two"/></goldenlayout>
  </vlayout>`);
  await page.locator('th').first().press('Shift+ArrowRight');
  expect(await page.evaluate(() => $('first').width)).toBe('116px');

  await page.locator('.cropper-crop-box').waitFor();
  for (const key of ['ArrowRight', 'Shift+ArrowDown']) await page.getByRole('application').press(key);
  expect(await page.evaluate(() => ['x', 'y', 'w', 'h'].map((name) => $('cropper')[name]))).toEqual([
    30, 20, 50, 50,
  ]);

  const stacks = page.locator('.dv-groupview');
  await page.locator('.dv-tab', { hasText: 'One' }).press('Alt+ArrowRight');
  await expect.poll(() => stacks.count()).toBe(2);
  expect(await stacks.last().textContent()).toContain('One');
  await page.keyboard.press('Alt+ArrowLeft');
  await expect.poll(() => stacks.count()).toBe(1);
});
