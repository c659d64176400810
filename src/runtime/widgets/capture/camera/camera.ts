import { Event } from '../../../core/event.js';
import { fire, track } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import type { View } from '../../base/library-element.js';
import { StateChangeEvent } from '../../essential/media/media-player.js';
import { AMedia } from '../../file/media/media.js';
import { UploadEvent } from '../../file/upload/upload-event.js';
import { pictureOf } from '../picture.js';
import { CameraElement } from './camera-element.js';

/** Takes pictures and records video. The camera is off until `requestCamera`, `start` or `snapshot`. */
export class Camera extends withProperties(CameraElement, {
  audio: prop.flag(true),
  previewRecord: prop.flag(true),
  /** In seconds. A recording stops when it is this long. */
  lengthLimit: prop.number(60),
  /** In kilobytes. A larger recording is dropped. */
  maxsize: prop.integer(-1),
  recordFormat: prop.text(),
  snapshotFormat: prop.text('image/png'),
}) {
  static override tag = 'camera';
  static override events = [
    'onVideoUpload',
    'onSnapshotUpload',
    'onMaxsizeExceed',
    'onLengthLimitExceed',
    'onStateChange',
  ];
  static readonly STOP = 0;
  static readonly START = 1;
  static readonly PAUSE = 2;
  static readonly RESUME = 3;

  #recorder: MediaRecorder | undefined;
  #isWanted = false;

  get recording(): boolean {
    return this.#recorder?.state === 'recording';
  }

  get paused(): boolean {
    return this.#recorder?.state === 'paused';
  }

  get stopped(): boolean {
    return !this.recording && !this.paused;
  }

  requestCamera(): void {
    track(this.#stream());
  }

  start(): void {
    track(this.#stream().then((stream) => stream && this.stopped && this.#record(stream)));
  }

  pause(): void {
    if (this.recording) this.#recorder!.pause();
  }

  resume(): void {
    if (this.paused) this.#recorder!.resume();
  }

  stop(): void {
    this.#recorder?.stop();
  }

  snapshot(): void {
    track(this.#snapshot());
  }

  protected override stateClasses(): (string | false)[] {
    return [...super.stateClasses(), this.recording && 'z-camera-recording'];
  }

  /** @internal */
  protected override openView(stage: HTMLElement): Promise<View> {
    this.addVideo(stage);
    this.showStatus('The camera is off');
    return Promise.resolve({
      update: () => {
        this.video!.style.opacity = this.previewRecord ? '' : '0';
        if (this.#isWanted) void this.#open();
      },
      destroy: () => {
        this.#isWanted = false;
        this.#recorder = undefined;
        this.releaseCamera();
        this.video = null;
      },
    });
  }

  #open(): Promise<MediaStream | null> {
    return this.openCamera({ video: true, audio: this.audio });
  }

  async #stream(): Promise<MediaStream | null> {
    this.#isWanted = true;
    // A component that was just made is drawn first.
    await Promise.resolve();
    const stream = this.video && (await this.#open());
    if (this.video && !stream) {
      // After a refusal, the next call asks again.
      this.#isWanted = false;
      this.releaseCamera();
    }
    return stream;
  }

  async #snapshot(): Promise<void> {
    const frame = (await this.#stream()) && this.captureFrame();
    if (frame)
      fire(
        new UploadEvent('onSnapshotUpload', this, [await pictureOf(frame, 'snapshot', this.snapshotFormat)]),
      );
  }

  #record(stream: MediaStream): void {
    const recorder = (this.#recorder = new MediaRecorder(stream, { mimeType: this.recordFormat }));
    const chunks: Blob[] = [];
    let remaining = this.lengthLimit * 1000;
    let since = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const exceed = (): void => {
      recorder.stop();
      fire(new Event('onLengthLimitExceed', this));
    };
    const enter = (state: number): void => {
      clearTimeout(timer);
      if (this.#recorder !== recorder) return;
      if (state === Camera.PAUSE) remaining -= performance.now() - since;
      else if (state !== Camera.STOP && this.lengthLimit > 0) timer = setTimeout(exceed, remaining);
      since = performance.now();
      this.redraw();
      fire(new StateChangeEvent('onStateChange', this, state));
    };
    recorder.ondataavailable = ({ data }) => chunks.push(data);
    recorder.onstart = () => enter(Camera.START);
    recorder.onpause = () => enter(Camera.PAUSE);
    recorder.onresume = () => enter(Camera.RESUME);
    recorder.onstop = () => {
      enter(Camera.STOP);
      if (this.#recorder === recorder) track(this.#deliver(chunks));
    };
    recorder.start();
  }

  async #deliver(chunks: Blob[]): Promise<void> {
    const video = new Blob(chunks);
    const type = chunks[0]?.type.split(';')[0] || 'video/webm';
    if (this.maxsize >= 0 && video.size > this.maxsize * 1024)
      return fire(new Event('onMaxsizeExceed', this, video.size));
    const media = new AMedia(`recording.${type.split('/')[1]}`, null, type, await video.arrayBuffer());
    fire(new UploadEvent('onVideoUpload', this, [media]));
  }
}
