import { Component } from '../../../core/component.js';
import { prop, withProperties } from '../../../core/property.js';
import { HOME, LatLng, LatLngBounds } from './lat-lng.js';

/** The base of what a map shows. It has no element: the map draws it. */
export class Mapitem extends withProperties(Component, { visible: prop.flag(true) }) {
  static override childTags = [];
  static override parentTags = ['gmaps'];

  /** @internal Counts the changes, so that the map knows what to draw anew. */
  revision = 0;

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name !== 'open') this.revision++;
    this.parent?.redraw();
  }
}

/** An info window. A map shows one at a time. */
export class Ginfo extends withProperties(Mapitem, {
  lat: prop.number(HOME.lat),
  lng: prop.number(HOME.lng),
  anchor: prop.any<LatLng | null>(null),
  /** HTML, which is sanitised. */
  content: prop.text(),
  open: prop.flag(),
}) {
  static override tag = 'ginfo';
  static override textProperty = 'content';

  constructor(content?: string, lat?: number | LatLng, lng?: number) {
    super();
    if (content) this.content = content;
    if (lat !== undefined) this.anchor = typeof lat === 'number' ? new LatLng(lat, lng ?? 0) : lat;
  }

  override get anchor(): LatLng {
    return new LatLng(this.lat, this.lng);
  }

  override set anchor(place: LatLng) {
    this.lat = place.latitude;
    this.lng = place.longitude;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name !== 'open' || !this.open) return;
    for (const other of this.parent?.children ?? [])
      if (other !== this && other instanceof Ginfo) other.open = false;
  }
}

/** A pin, with an info window. */
export class Gmarker extends withProperties(Ginfo, {
  title: prop.text(),
  tooltiptext: prop.text(),
  draggingEnabled: prop.flag(),
  iconImage: prop.url(),
  iconWidth: prop.integer(-1),
  iconHeight: prop.integer(-1),
  iconAnchorX: prop.integer(-1),
  iconAnchorY: prop.integer(-1),
  minzoom: prop.integer(0),
  maxzoom: prop.integer(-1),
  iconShadow: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconShadowWidth: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconShadowHeight: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconTransparent: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconImageMap: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconPrintImage: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconMozPrintImage: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconPrintShadow: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconDragCrossImage: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconDragCrossWidth: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconDragCrossHeight: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconDragCrossAnchorX: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconDragCrossAnchorY: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconMaxHeight: { ...prop.text(), noEffect: 'A marker has one picture.' },
  iconInfoAnchorX: { ...prop.text(), noEffect: 'The info window opens above the icon.' },
  iconInfoAnchorY: { ...prop.text(), noEffect: 'The info window opens above the icon.' },
}) {
  static override tag = 'gmarker';
  static override events = ['onMapDrop'];
}

/** A marker, under the name of Google's newer kind. */
export class Gadvancedmarker extends Gmarker {
  static override tag = 'gadvancedmarker';
}

function toPath(value: unknown): readonly LatLng[] {
  if (typeof value !== 'string') return [...((value ?? []) as Iterable<LatLng>)];
  // In ZK's text, each point is a latitude, a longitude and a level of detail.
  const numbers = value.split(',').map(Number);
  return Array.from(
    { length: Math.floor((numbers.length + 1) / 3) },
    (_, index) => new LatLng(numbers[index * 3], numbers[index * 3 + 1]),
  );
}

/** A line through places. */
export class Gpolyline extends withProperties(Mapitem, {
  path: prop.any<readonly LatLng[]>([], toPath),
  /** The path as text: latitude, longitude and level, for each point, with commas between all. */
  points: prop.text(),
  color: prop.text('#808080'),
  weight: prop.integer(5),
  /** From 0 to 100. */
  opacity: prop.integer(50),
  editable: prop.flag(),
  pathEncoded: { ...prop.flag(true), noEffect: 'The path is not sent anywhere.' },
}) {
  static override tag = 'gpolyline';
  static override events = ['onPathChange'];

  addPath(place: LatLng): void {
    this.path = [...this.path, place];
  }

  addPoint(lat: number, lng: number, _level?: number): void {
    this.addPath(new LatLng(lat, lng));
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'points') this.path = toPath(this.points);
  }
}

/** An area within places. */
export class Gpolygon extends withProperties(Gpolyline, {
  outline: prop.flag(true),
  fill: prop.flag(true),
  fillColor: prop.text('#808080'),
  fillOpacity: prop.integer(50),
}) {
  static override tag = 'gpolygon';
}

/** A circle. Its radius is in metres. */
export class Gcircle extends withProperties(Mapitem, {
  lat: prop.number(HOME.lat),
  lng: prop.number(HOME.lng),
  radius: prop.number(),
  strokeColor: prop.text('#808080'),
  strokeWeight: prop.integer(2),
  /** From 0 to 1, as is `fillOpacity`. */
  strokeOpacity: prop.number(1),
  fillColor: prop.text('#808080'),
  fillOpacity: prop.number(0.35),
  editable: prop.flag(),
}) {
  static override tag = 'gcircle';
  static override events = ['onCenterChange', 'onRadiusChange'];
}

/** A picture that covers a part of the ground. */
export class Gimage extends withProperties(Mapitem, {
  src: prop.url(),
  content: prop.any<Blob | null>(null),
  swlat: prop.number(HOME.lat),
  swlng: prop.number(HOME.lng),
  nelat: prop.number(HOME.lat),
  nelng: prop.number(HOME.lng),
  bounds: prop.any<LatLngBounds | null>(null),
}) {
  static override tag = 'gimage';

  override get bounds(): LatLngBounds {
    return new LatLngBounds(new LatLng(this.swlat, this.swlng), new LatLng(this.nelat, this.nelng));
  }

  override set bounds({ southWest, northEast }: LatLngBounds) {
    this.swlat = southWest.latitude;
    this.swlng = southWest.longitude;
    this.nelat = northEast.latitude;
    this.nelng = northEast.longitude;
  }
}

/** A picture that stays in place as the map moves. Places count from the lower left, in pixels or per cent. */
export class Gscreen extends withProperties(Mapitem, {
  src: prop.url(),
  content: prop.any<Blob | null>(null),
  screenX: prop.text('0'),
  screenY: prop.text('0'),
  /** The point of the picture that is put there. */
  offsetX: prop.text('0'),
  offsetY: prop.text('0'),
  width: prop.text(),
  height: prop.text(),
}) {
  static override tag = 'gscreen';
}
