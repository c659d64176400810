import { expect, test } from 'vitest';
import { openZul } from '../../../../../test/browser.js';
import { boxOf } from '../../../../../test/probes.js';

test('message boxes and the upload dialog are built from templates', async () => {
  const page = await openZul(
    `<zk>
      <label id="answer"/>
      <button label="Ask"><attribute name="onClick">
        Messagebox.setTemplate("/ask.zul");
        Messagebox.show("Sure?", "Stock", Messagebox.YES | Messagebox.NO, Messagebox.QUESTION,
          event -> answer.setValue("got " + event.getName()));
      </attribute></button>
      <button label="Files"><attribute name="onClick">
        Fileupload.setTemplate("/files.zul");
        Fileupload.get(event -> answer.setValue("got " + event.getMedia().getName()));
      </attribute></button>
    </zk>`,
    {
      'ask.zul': `<window title="Our \${arg.title}" use="org.zkoss.zul.impl.MessageboxDlg">
        <div sclass="\${arg.icon}"/><label value="\${arg.message}"/>
        <button identity="\${arg.NO}" use="org.zkoss.zul.impl.MessageboxDlg$Button" if="\${!empty arg.NO}"/>
        <hlayout id="buttons"><custom-attributes button.sclass="ours"/></hlayout>
      </window>`,
      'files.zul': `<window title="Our \${arg.title}" use="org.zkoss.zul.impl.FileuploadDlg">
        <fileupload id="fileupload" label="Browse"/><div id="uploaded"/><button id="submit" label="Send"/>
      </window>`,
    },
  );
  await page.getByText('Ask').click();
  const dialog = page.getByRole('alertdialog', { name: 'Our Stock' });
  expect((await dialog.innerText()).split(/\s+/).join(' ')).toMatch(/Sure\? ?No Yes/);
  const sign = (icon) => getComputedStyle(icon, '::before').content;
  expect(await dialog.locator('.z-messagebox-icon').evaluate(sign)).toBe('"?"');
  await dialog.locator('.z-hlayout .ours').click();
  await page.getByText('got onYes').waitFor();

  await page.getByText('Files').click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('dialog', { name: 'Our Upload' }).getByText('Browse').click();
  await (await chooser).setFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await page.getByText('Send').click();
  await page.getByText('got a.txt').waitFor();
  expect(await page.locator('.z-window').count()).toBe(0);
});

test('zindex orders windows, detaching plays the hide action, renderdefer waits, and a loadingbar fills', async () => {
  const page = await openZul(`<zk>
    <window id="high" title="High" mode="overlapped" zindex="30" left="100px" top="100px" width="200px" height="99px"/>
    <window id="low" title="Low" mode="overlapped" zindex="20" left="150px" top="100px" width="200px" height="99px"
      action="hide: fadeOut({duration: 60000})"/>
    <div id="host"/>
  </zk>`);
  const front = () => page.evaluate(() => document.elementFromPoint(200, 180).closest('.z-window').ariaLabel);
  expect(await front()).toBe('High');
  await page.evaluate(() => void (zul.page.getFellow('low').zindex = 40));
  expect(await front()).toBe('Low');
  await page.mouse.click(110, 180);
  expect(await front()).toBe('High');

  await page.emulateMedia({ reducedMotion: 'no-preference' });
  const low = await boxOf(page, '.z-window[aria-label=Low]');
  await page.evaluate(() => zul.page.getFellow('low').detach());
  expect(await boxOf(page, '.z-window[inert]')).toEqual(low);
  await page.evaluate(() => document.getAnimations()[0].finish());
  await page.getByText('Low').waitFor({ state: 'detached' });

  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.evaluate(() => {
    globalThis.bar = zul.runtime.Loadingbar.createLoadingbar('copy');
    bar.start(10, 'bottom');
    bar.update(25);
  });
  expect(await page.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('25');
  expect(await boxOf(page, '.z-loadingbar-colorbar')).toEqual({ x: 0, y: 896, width: 320, height: 4 });
  await page.evaluate(() => zul.runtime.Loadingbar.createLoadingbar('copy').finish());
  await page.locator('.z-loadingbar-position').waitFor({ state: 'detached' });

  await page.clock.install();
  await page.evaluate(() => {
    const late = Object.assign(new zul.runtime.Div(), { renderdefer: 60_000, sclass: 'late' });
    late.appendChild(new zul.runtime.Label('Late'));
    zul.page.getFellow('host').appendChild(late);
  });
  await page.getByText('Late').waitFor({ state: 'hidden' });
  await page.clock.fastForward(60_000);
  await page.getByText('Late').waitFor();
});
