import type { Component } from '../../../core/component.js';
import { Event } from '../../../core/event.js';
import { MouseEvent } from '../../../core/mouse.js';
import type { Ginfo } from './items.js';
import { LatLng, type LatLngBounds } from './lat-lng.js';

/** A click on a map. `reference` is the item that was clicked, else the map. */
export class MapMouseEvent extends MouseEvent {
  constructor(
    name: string,
    target: Component,
    readonly reference: Component,
    readonly lat: number,
    readonly lng: number,
  ) {
    super(name, target);
  }

  get latLng(): LatLng {
    return new LatLng(this.lat, this.lng);
  }

  get gmarker(): Component | null {
    return this.reference.tag === 'gmarker' ? this.reference : null;
  }
}

/** A marker, or another component, was dropped on a map. */
export class MapDropEvent extends MapMouseEvent {
  get dragged(): Component {
    return this.reference;
  }
}

/** A map has a new centre. */
export class MapMoveEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly lat: number,
    readonly lng: number,
    readonly bounds: LatLngBounds,
  ) {
    super(name, target);
  }

  get latLng(): LatLng {
    return new LatLng(this.lat, this.lng);
  }
}

export class MapZoomEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly zoom: number,
  ) {
    super(name, target);
  }
}

export class MapTypeChangeEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly type: string,
  ) {
    super(name, target);
  }
}

/** An info window was opened or, when `info` is null, closed. */
export class InfoChangeEvent extends Event {
  constructor(
    name: string,
    target: Component,
    readonly info: Ginfo | null,
  ) {
    super(name, target);
  }
}
