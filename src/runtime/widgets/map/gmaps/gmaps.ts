import type { Component } from '../../../core/component.js';
import { prop, withProperties } from '../../../core/property.js';
import { addStyles } from '../../../core/styles.js';
import { findTemplate } from '../../../core/template.js';
import type { ModelSource } from '../../../model/to-list-model.js';
import { LibraryElement, type View } from '../../base/library-element.js';
import { ModelRendering } from '../../base/model-rendering.js';
import styles from './gmaps.css.js';
import { Ginfo, type Mapitem } from './items.js';
import { HOME, LatLng, LatLngBounds } from './lat-lng.js';
import { MapView } from './map-view.js';

/** Makes the item that shows an element of a map's model. */
export type MapitemRenderer = ((data: never) => Mapitem) | { newMapitem(data: never): Mapitem };

/** A map with markers and shapes, over tiles from the server that `tileUrl` names. */
export class Gmaps extends withProperties(LibraryElement, {
  /** Such as `/tiles/{z}/{x}/{y}.png`; `{type}` is the `mapType`. The default is the library property `zulc.gmaps.tileUrl`. */
  tileUrl: prop.text(),
  /** The credit that the tiles' provider asks for. The default is the library property `zulc.gmaps.attribution`. */
  attribution: prop.text(),
  lat: prop.number(HOME.lat),
  lng: prop.number(HOME.lng),
  center: prop.any<LatLng | null>(null),
  zoom: prop.integer(13),
  mapType: prop.choice('normal', 'satellite', 'hybrid', 'physical'),
  /** Whether the type control offers this type. So do the next three. */
  normal: prop.flag(true),
  satellite: prop.flag(),
  hybrid: prop.flag(true),
  physical: prop.flag(true),
  /** The control shows only where `tileUrl` has `{type}`. */
  showTypeCtrl: prop.flag(true),
  showZoomCtrl: prop.flag(true),
  showSmallCtrl: prop.flag(),
  showLargeCtrl: prop.flag(),
  showScaleCtrl: prop.flag(),
  enableDragging: prop.flag(true),
  doubleClickZoom: prop.flag(true),
  scrollWheelZoom: prop.flag(true),
  /** The edges of what is shown. Assigning all four fits the map to them. */
  swlat: prop.number(NaN),
  swlng: prop.number(NaN),
  nelat: prop.number(NaN),
  nelng: prop.number(NaN),
  model: prop.any<ModelSource | null>(null),
  itemRenderer: prop.any<MapitemRenderer | null>(null),
  /** The item that was last clicked. */
  selectedItem: prop.any<Mapitem | null>(null),
  /** Leaflet's map options, which are read when the map is drawn. */
  extraMapOptions: prop.any<object | null>(null),
  version: { ...prop.text(), noEffect: "It belongs to Google's service." },
  key: { ...prop.text(), noEffect: "It belongs to Google's service." },
  client: { ...prop.text(), noEffect: "It belongs to Google's service." },
  channel: { ...prop.text(), noEffect: "It belongs to Google's service." },
  baseDomain: { ...prop.text(), noEffect: "It belongs to Google's service." },
  protocol: { ...prop.text(), noEffect: "It belongs to Google's service." },
  language: { ...prop.text(), noEffect: "It belongs to Google's service." },
  region: { ...prop.text(), noEffect: "It belongs to Google's service." },
  libraries: { ...prop.text(), noEffect: "It belongs to Google's service." },
  mapId: { ...prop.text(), noEffect: "It belongs to Google's service." },
  sensor: { ...prop.flag(), noEffect: "It belongs to Google's service." },
  enableGoogleBar: { ...prop.flag(), noEffect: "It belongs to Google's service." },
  gmapsApiConfigParams: { ...prop.any<unknown>(null), noEffect: "It belongs to Google's service." },
  showPanCtrl: { ...prop.flag(true), noEffect: 'The map has no such control.' },
  showOverviewCtrl: { ...prop.flag(), noEffect: 'The map has no such control.' },
  continuousZoom: { ...prop.flag(), noEffect: 'Zooming is always smooth.' },
}) {
  static override tag = 'gmaps';
  static override packages = ['leaflet'];
  static override styles = [styles];
  static override childTags = [
    'gmarker',
    'gadvancedmarker',
    'ginfo',
    'gpolyline',
    'gpolygon',
    'gcircle',
    'gimage',
    'gscreen',
  ];
  static override events = [
    'onSelect',
    'onInfoChange',
    'onMapClick',
    'onMapDoubleClick',
    'onMapRightClick',
    'onMapDrop',
    'onMapMove',
    'onMapTypeChange',
    'onMapZoom',
  ];

  readonly #rendering = new ModelRendering(this, (status, next, again): Component[] => {
    const template = findTemplate('model', this);
    if (template) return template.create(this, next[0] ?? null, status, again);
    const renderer = this.itemRenderer ?? ((data: Mapitem): Mapitem => data);
    const data = status.current as never;
    const item = typeof renderer === 'function' ? renderer(data) : renderer.newMapitem(data);
    this.insertBefore(item, next[0] ?? null);
    return [item];
  });

  override get center(): LatLng {
    return new LatLng(this.lat, this.lng);
  }

  override set center(place: LatLng) {
    this.panTo(place);
  }

  get bounds(): LatLngBounds {
    return new LatLngBounds(new LatLng(this.swlat, this.swlng), new LatLng(this.nelat, this.nelng));
  }

  /** The info window that is open. */
  get info(): Ginfo | null {
    return this.children.findLast((child): child is Ginfo => child instanceof Ginfo && child.open) ?? null;
  }

  panTo(lat: number | LatLng, lng = 0): void {
    this.lat = typeof lat === 'number' ? lat : lat.latitude;
    this.lng = typeof lat === 'number' ? lng : lat.longitude;
  }

  setCenter(lat: number | LatLng, lng = 0): void {
    this.panTo(lat, lng);
  }

  fitBounds({ southWest, northEast }: LatLngBounds): void {
    this.swlat = southWest.latitude;
    this.swlng = southWest.longitude;
    this.nelat = northEast.latitude;
    this.nelng = northEast.longitude;
  }

  openInfo(info: Ginfo): void {
    info.open = true;
  }

  closeInfo(): void {
    if (this.info) this.info.open = false;
  }

  protected override propertyChanged(name: string, old: unknown): void {
    super.propertyChanged(name, old);
    if (name === 'model' || name === 'itemRenderer') this.#rendering.use(this.model);
    if (name === 'selectedItem' && this.selectedItem)
      this.#rendering.select(this.children.indexOf(this.selectedItem));
  }

  /** @internal */
  protected override async openView(stage: HTMLElement): Promise<View> {
    const leaflet = await import('../../adapters/leaflet.js');
    addStyles(leaflet.css);
    return new MapView(leaflet, this, stage);
  }
}
