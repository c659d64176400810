import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import { prop, withProperties } from '../../../core/property.js';
import { addStyles } from '../../../core/styles.js';
import { LibraryElement, messageOf } from '../../base/library-element.js';
import styles from './camera.css.js';

/** The browser refused something. `errorName` is the name of its exception, such as `NotAllowedError`. */
export class DOMExceptionEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly errorName: string,
    readonly errorMessage: string,
  ) {
    super(name, target);
  }
}

const REASONS: Record<string, string | undefined> = {
  NotAllowedError: 'Access to the camera was refused.',
  NotFoundError: 'There is no camera.',
};

const fromMaps = (_: string, value: unknown): unknown =>
  value instanceof Map ? Object.fromEntries(value) : value;

/** The base of components that show what the camera sees. */
export class CameraElement extends withProperties(LibraryElement, {
  /** What `getUserMedia` is asked for, as an object or a map. */
  constraints: prop.any<object | null>(null),
  /** The same, as JSON. */
  constraintsString: prop.text(),
}) {
  static override events = ['onCameraUnavailable'];

  protected video: HTMLVideoElement | null = null;
  #request: { key: string; stream: Promise<MediaStream | null> } | undefined;

  protected addVideo(stage: HTMLElement): void {
    addStyles(styles);
    this.video = Object.assign(h('video', 'z-camera-picture'), {
      muted: true,
      playsInline: true,
      autoplay: true,
    });
    stage.append(this.video);
  }

  /** Turns the camera on, unless it is on in the same way. Gives null if it is refused, or released meanwhile. */
  protected openCamera(defaults: MediaStreamConstraints): Promise<MediaStream | null> {
    const given = this.constraints
      ? JSON.stringify(this.constraints, fromMaps)
      : this.constraintsString || '{}';
    const key = JSON.stringify(defaults) + given;
    if (this.#request?.key !== key) {
      this.releaseCamera();
      const stream = this.#ask(defaults, given, (): boolean => this.#request?.stream === stream);
      this.#request = { key, stream };
    }
    return this.#request.stream;
  }

  protected releaseCamera(): void {
    for (const part of (this.video?.srcObject as MediaStream | null)?.getTracks() ?? []) part.stop();
    if (this.video) this.video.srcObject = null;
    this.#request = undefined;
  }

  /** The present frame, if there is one. */
  protected captureFrame(): HTMLCanvasElement | null {
    const { video } = this;
    if (!video?.videoWidth) return null;
    const canvas = Object.assign(h('canvas'), { width: video.videoWidth, height: video.videoHeight });
    canvas.getContext('2d', { willReadFrequently: true })!.drawImage(video, 0, 0);
    return canvas;
  }

  async #ask(
    defaults: MediaStreamConstraints,
    given: string,
    isWanted: () => boolean,
  ): Promise<MediaStream | null> {
    // The request is noted before anything can fail.
    await Promise.resolve();
    try {
      if (!navigator.mediaDevices)
        throw new DOMException('The camera needs a page on HTTPS.', 'SecurityError');
      this.showStatus('Waiting for the camera…');
      const stream = await navigator.mediaDevices.getUserMedia({ ...defaults, ...JSON.parse(given) });
      if (!isWanted()) {
        for (const part of stream.getTracks()) part.stop();
        return null;
      }
      this.video!.srcObject = stream;
      await this.video!.play();
      this.showStatus('');
      return stream;
    } catch (error) {
      if (!isWanted()) return null;
      const { name } = error as Error;
      this.showStatus(REASONS[name] ?? messageOf(error), true);
      fire(new DOMExceptionEvent('onCameraUnavailable', this, name, messageOf(error)));
      return null;
    }
  }
}
