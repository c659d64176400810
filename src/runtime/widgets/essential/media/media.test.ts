import { expect, test } from 'vitest';
import { openZul } from '../../../../../test/browser.js';
import { recordEvents } from '../../../../../test/probes.js';

/** A minute of silence, as a WAV file. */
function silence() {
  const samples = Buffer.alloc(8000 * 60, 128);
  const head = Buffer.from(
    'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....',
    'latin1',
  );
  head.writeUInt32LE(samples.length + 36, 4);
  head.writeUInt32LE(samples.length, 40);
  return Buffer.concat([head, samples]);
}

test('sound and video play, pause, stop and end, with their tracks', async () => {
  const page = await openZul(
    `<zk>
      <audio id="sound" src="quiet.wav" controls="true" muted="true"/>
      <video id="film" src="quiet.wav" muted="true" volume="0.5" playbackRate="2" currentTime="20" width="200px">
        <track src="words.vtt" srclang="en" label="English" default="true"/>
      </video>
    </zk>`,
    { 'quiet.wav': silence(), 'words.vtt': 'WEBVTT\n\n00:00.000 --> 01:00.000\nHush\n' },
  );
  const call = (id, name) => page.evaluate(([id, name]) => zul.page.getFellow(id)[name](), [id, name]);
  const states = await recordEvents(page, 'sound', ['onStateChange'], ['state']);
  await page.mouse.click(600, 600);
  for (const [name, state] of [
    ['play', 1],
    ['pause', 2],
    ['play', 1],
    ['stop', 0],
  ]) {
    await call('sound', name);
    await expect.poll(async () => (await states()).at(-1)).toBe(`onStateChange ${state}`);
  }
  expect(await states()).toHaveLength(4);

  const film = () =>
    page.locator('video').evaluate(({ volume, playbackRate, currentTime, duration, textTracks }) => ({
      volume,
      playbackRate,
      currentTime,
      duration,
      cue: textTracks[0].cues?.[0]?.text,
    }));
  await expect
    .poll(film)
    .toEqual({ volume: 0.5, playbackRate: 2, currentTime: 20, duration: 60, cue: 'Hush' });
  await page.evaluate(
    () => Object.assign(zul.page.getFellow('film'), { currentTime: 59.9, playing: true }) && 0,
  );
  await page.waitForFunction(() => zul.page.getFellow('film').ended);

  await call('sound', 'play');
  await page.waitForFunction(() => zul.page.getFellow('sound').playing);
  await page.evaluate(async () => {
    zul.page.getFellow('sound').content = await (await fetch('quiet.wav')).blob();
  });
  await page.waitForFunction(() => document.querySelector('audio').currentSrc.startsWith('blob:'));
  expect(await page.evaluate(() => zul.page.getFellow('sound').stopped)).toBe(true);
});
