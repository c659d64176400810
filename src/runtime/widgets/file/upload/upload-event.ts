import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import type { AMedia } from '../media/media.js';

/** The user chose files. Where they were posted to a `url`, `responses` has the server's answer to each. */
export class UploadEvent extends Event {
  constructor(
    name: string,
    target: Component | null,
    readonly medias: readonly AMedia[],
    readonly responses: readonly string[] = [],
  ) {
    super(name, target);
  }

  /** The first file. */
  get media(): AMedia | null {
    return this.medias[0] ?? null;
  }
}
