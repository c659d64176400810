import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openZul } from '../../../test/browser.js';

const families = import.meta.glob('./english/*.ts', { eager: true });

const placeholders = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text.match(/\{\d\}/g)?.sort()]));

test.each(readdirSync(`${import.meta.dirname}/languages`))(
  '%s has every text, with its values',
  async (file) => {
    const { messages } = await import(`./languages/${file.slice(0, -3)}.ts`);
    const english = Object.assign({}, ...Object.values(families).flatMap(Object.values));
    expect(placeholders(messages)).toStrictEqual(placeholders(english));
  },
);

test('windows, paging, message boxes and uploads speak the one language that the visitor loads', async () => {
  const page = await openZul(
    `<window title="Lager" closable="true">
      <paging totalSize="90"/>
      <button label="Bild" upload="true,accept=.png"/>
    </window>`,
    {},
    { locale: 'de-AT' },
  );
  await page.getByRole('button', { name: 'Schließen' }).waitFor();
  await page.getByRole('button', { name: 'Nächste Seite' }).waitFor();
  const chooser = page.waitForEvent('filechooser');
  await page.getByText('Bild').click();
  await (await chooser).setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await page.getByText('„a.txt“ hat keinen zulässigen Typ (.png).').waitFor();
  await page.evaluate(() => {
    const { Messagebox, setMessages } = zul.runtime;
    setMessages({ no: 'Lieber nicht' }, 'de');
    void Messagebox.show('Löschen?', 'Lager', Messagebox.YES | Messagebox.NO | Messagebox.CANCEL);
  });
  expect(await page.locator('.z-messagebox-button').allInnerTexts()).toEqual([
    'Abbrechen',
    'Ja',
    'Lieber nicht',
  ]);
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(loaded.flatMap((url) => /\/(de|es|fr|it|ja|ko|pt|ru)[-.][^/]*$/.exec(url)?.[1] ?? [])).toEqual([
    'de',
  ]);
});
