import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectErrors, openZul } from '../../../../test/browser.js';
import { recordEvents } from '../../../../test/probes.js';

const file = (name, mimeType, content) => ({ name, mimeType, buffer: Buffer.from(content) });

async function choose(page, label, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByText(label).click()]);
  await chooser.setFiles(files);
}

test('the listener gets an accepted file, and the user hears why another was refused', async () => {
  const page = await openZul('<button id="pick" label="Pick" upload="true,maxsize=1,accept=text/*|.csv"/>');
  await page.evaluate(() => {
    window.got = [];
    zul.page
      .getFellow('pick')
      .addEventListener('onUpload', ({ media }) =>
        got.push([media.name, media.format, media.stringData, media instanceof File]),
      );
  });
  await choose(page, 'Pick', file('big.txt', 'text/plain', 'x'.repeat(2000)));
  await page.getByText('"big.txt" is too large: 2 KB, where the limit is 1 KB.').waitFor();
  await choose(page, 'Pick', file('a.png', 'image/png', 'x'));
  await page.getByText('"a.png" is not of an accepted type').waitFor();
  await choose(page, 'Pick', file('note.txt', 'text/plain', 'héllo'));
  await expect.poll(() => page.evaluate(() => got)).toEqual([['note.txt', 'txt', 'héllo', true]]);
});

test('Java tells an uploaded picture from another file, and shows it', async () => {
  const page =
    await openZul(`<zk><image id="preview"/><button label="Pick" upload="true"><attribute name="onUpload">
    org.zkoss.util.media.Media media = event.getMedia();
    if (media instanceof org.zkoss.image.Image) preview.setContent((org.zkoss.image.Image) media);
    else self.setLabel("Not " + media.getName());
  </attribute></button></zk>`);
  await choose(page, 'Pick', file('a.txt', 'text/plain', 'a'));
  await choose(
    page,
    'Not a.txt',
    file('a.svg', 'image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>'),
  );
  await expect.poll(() => page.locator('.z-image').evaluate((image) => image.naturalWidth)).toBe(7);
});

test('a file is posted to a URL, where it can be cancelled or fail', async () => {
  const page = await openZul('<fileupload id="pick" label="Pick" upload="true,url=/files"/>');
  const events = await recordEvents(page, 'pick', ['onUpload'], ['responses']);
  const answers = [
    () => {},
    (route) => route.fulfill({ status: 500 }),
    (route) => route.fulfill({ body: 'stored' }),
  ];
  await page.route('**/files', (route) => answers.shift()(route));
  expectErrors();
  await choose(page, 'Pick', file('a.txt', 'text/plain', 'a'));
  await expect.poll(() => answers.length).toBe(2);
  await page.getByLabel('Cancel').click();
  await choose(page, 'Pick', file('b.txt', 'text/plain', 'b'));
  await page.getByText('"b.txt" was not uploaded: the server answered 500.').waitFor();
  await choose(page, 'Pick', file('c.txt', 'text/plain', 'c'));
  await expect.poll(events).toEqual(['onUpload stored']);
  await page.unroute('**/files');
});

test('a dropupload shows while files are over the page, and counts them', async () => {
  const page = await openZul('<dropupload id="drop" maxFileCount="1" content="Here"/>');
  const events = await recordEvents(page, 'drop', ['onUpload', 'onMaxFileCountExceed'], ['data']);
  expect(await page.getByText('Here').isVisible()).toBe(false);
  for (const count of [2, 1]) {
    const dataTransfer = await page.evaluateHandle((count) => {
      const transfer = new DataTransfer();
      for (let index = 0; index < count; index++) transfer.items.add(new File(['x'], `${index}.txt`));
      return transfer;
    }, count);
    await page.dispatchEvent('body', 'dragenter', { dataTransfer });
    expect(await page.getByText('Here').isVisible()).toBe(true);
    await page.dispatchEvent('.z-dropupload', 'drop', { dataTransfer });
  }
  await expect.poll(events).toEqual(['onMaxFileCountExceed 2', 'onUpload null']);
});

test('Fileupload.get asks in a dialog, and Filedownload saves the same bytes', async () => {
  const page = await openZul('<label value="Page"/>');
  await page.evaluate(
    () => void zul.runtime.Fileupload.get().then(([media]) => zul.runtime.Filedownload.save(media)),
  );
  await choose(page, 'Choose…', file('list.csv', 'text/csv', 'a,b'));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.z-button', { hasText: 'Upload' }).click(),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual([
    'list.csv',
    'a,b',
  ]);
});
