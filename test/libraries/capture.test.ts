import { expect, test } from 'vitest';
import { drag, middleOf, openSample } from './samples.js';

/** Notes the type and the size of the pictures that an event brings, and the colour at one point. */
function notePictures(page, event, x, y) {
  return page.evaluate(
    (args) =>
      note('it', args.event, async ({ media }) => {
        const picture = await createImageBitmap(media);
        const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
        context.drawImage(picture, 0, 0);
        return {
          type: media.type,
          width: picture.width,
          color: [...context.getImageData(args.x, args.y, 1, 1).data],
        };
      }),
    { event, x, y },
  );
}

test('the scanner reads back the barcodes that are drawn', async () => {
  const page = await openSample(`<zk><barcode id="code"/>
    <barcodescanner id="it" type="qr,code128,ean13,code39" interval="20" enable="false" constraintsString='{"video":{"width":9}}'/></zk>`);
  await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
    const context = canvas.getContext('2d');
    const film = async () => {
      const picture = document.querySelector('.z-barcode svg');
      const image = Object.assign(new Image(), {
        src: `data:image/svg+xml,${encodeURIComponent(picture?.outerHTML)}`,
      });
      if (picture) await image.decode();
      context.fillStyle = 'white';
      context.fillRect(0, 0, 640, 480);
      if (picture) context.drawImage(image, 40, 200);
      requestAnimationFrame(film);
    };
    film();
    navigator.mediaDevices.getUserMedia = async (constraints) => {
      log.push(constraints.video.width);
      return (globalThis.stream = canvas.captureStream());
    };
    note('it', 'onDetect', (event) => `${event.type} ${event.result}`);
    $('it').enable = true;
  });
  const expected = [9];
  for (const [type, value] of [
    ['QR', 'Grüße'],
    ['CODE128', 'Crate-42'],
    ['EAN13', '4006381333931'],
    ['CODE39', 'AB12'],
  ]) {
    await page.evaluate((values) => void Object.assign($('code'), values), { type, value });
    expected.push(`${type} ${value}`);
    await expect.poll(page.log).toEqual(expected);
  }
  await page.evaluate(() => ($('it').continuous = true));
  await page.waitForFunction(() => log.length > 7);
  await page.evaluate(() => ($('code').type = 'ean13'));
  await page.locator('.z-barcode [role=alert]').getByText('EAN-13').waitFor();
  await page.evaluate(() => $('it').detach());
  expect(await page.evaluate(() => stream.active)).toBe(false);
});

test('a camera takes pictures, records within its limits, and shows a refusal', async () => {
  const page = await openSample(
    '<camera id="it" audio="false" snapshotFormat="image/jpeg" recordFormat="video/x-matroska" lengthLimit="0.5" previewRecord="false"/>',
  );
  await notePictures(page, 'onSnapshotUpload', 0, 0);
  await page.evaluate(() => {
    note('it', 'onVideoUpload', ({ media }) => media.size > 0 && media.type);
    for (const name of ['onLengthLimitExceed', 'onMaxsizeExceed']) note('it', name);
    note('it', 'onCameraUnavailable', (event) => event.errorName);
    $('it').constraints = new Map([['video', { width: 160 }]]);
    $('it').snapshot();
  });
  await expect.poll(page.log).toMatchObject([{ type: 'image/jpeg', width: 160 }]);
  expect(
    await page
      .locator('video')
      .evaluate((video) => [video.srcObject.getAudioTracks().length, video.style.opacity]),
  ).toEqual([0, '0']);
  const record = (maxsize) =>
    page.evaluate((size) => {
      log.length = 0;
      $('it').maxsize = size;
      $('it').start();
    }, maxsize);
  await record(-1);
  await expect.poll(page.log).toEqual(['onLengthLimitExceed', 'video/x-matroska']);
  await record(0);
  await expect.poll(page.log).toEqual(['onLengthLimitExceed', 'onMaxsizeExceed']);
  await page.evaluate(() => {
    navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('No', 'NotAllowedError'));
    $('it').audio = true;
  });
  await page.getByText('Access to the camera was refused.').waitFor();
  expect((await page.log()).at(-1)).toBe('NotAllowedError');
});

test('a signature is saved with its pen, with or without the background', async () => {
  const page = await openSample('<signature id="it" penColor="#f00" penSize="30" backgroundColor="#00f"/>');
  const { x, y } = await page.locator('canvas').boundingBox();
  await notePictures(page, 'onSave', 100, 58);
  await drag(page, [x + 20, y + 50], [x + 300, y + 50]);
  const save = async () => {
    await page.evaluate(() => (log.length = 0));
    await page.getByText('Save').click();
    await page.waitForFunction(() => log.length);
    return (await page.log())[0];
  };
  expect((await save()).color).toEqual([255, 0, 0, 255]);
  await page.getByText('Undo').click();
  expect((await save()).color).toEqual([0, 0, 255, 255]);
  await page.evaluate(
    () => void Object.assign($('it'), { backgroundIncluded: false, saveType: 'image/jpeg' }),
  );
  expect(await save()).toMatchObject({ type: 'image/jpeg', color: [255, 255, 255, 255] });
});

test('a cropper gives the part that the user chose', async () => {
  const page = await openSample(
    '<cropper id="it" src="hills.svg" x="25" y="35" w="40" h="40" instant="true" croppedFormat="image/webp"/>',
  );
  await notePictures(page, 'onCrop', 20, 20);
  await page.locator('.cropper-face').waitFor();
  const [x, y] = await middleOf(page.locator('.cropper-face'));
  await drag(page, [x, y], [x + 200, y]);
  await expect.poll(page.log).toMatchObject([{ type: 'image/webp', width: 40 }]);
  const [red, , blue] = (await page.log())[0].color;
  expect(red - blue, 'the sun is in the middle').toBeGreaterThan(150);
  expect(await page.evaluate(() => $('it').x)).toBe(225);
});
