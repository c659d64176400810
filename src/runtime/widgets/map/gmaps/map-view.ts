import type { Evented, Layer, LeafletMouseEvent, Map as LeafletMap, Popup } from 'leaflet';
import type { Component } from '../../../core/component.js';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import type { DropEvent } from '../../features/events.js';
import type * as Leaflet from '../../adapters/leaflet.js';
import type { View } from '../../base/library-element.js';
import { SelectEvent } from '../../base/select-event.js';
import { showSanitized } from '../../essential/html/markup.js';
import { InfoChangeEvent, MapDropEvent, MapMouseEvent, MapMoveEvent, MapZoomEvent } from './events.js';
import type { Gmaps } from './gmaps.js';
import { Gmarker, Gscreen, type Ginfo, type Mapitem } from './items.js';
import { fromLeaflet, LatLngBounds, toPair } from './lat-lng.js';
import { layersOf, screenPicture } from './layers.js';
import { addSurface } from './map-surface.js';

const CLICKS = { click: 'onMapClick', dblclick: 'onMapDoubleClick', contextmenu: 'onMapRightClick' };

/** Keeps a Leaflet map and a `Gmaps` alike. */
export class MapView implements View {
  readonly #leaflet: typeof Leaflet;
  readonly #owner: Gmaps;
  readonly #map: LeafletMap;
  readonly #updateSurface: () => void;
  readonly #drawn = new Map<Mapitem, { revision: number; parts: (Layer | HTMLElement)[] }>();
  #info: { item: Ginfo; revision: number; popup: Popup } | undefined;
  /** The view and the edges as they were last agreed, so that only what code assigns moves the map. */
  #agreed = { view: '', edges: 'NaN,NaN,NaN,NaN' };
  #isPlacing = false;

  constructor(leaflet: typeof Leaflet, owner: Gmaps, stage: HTMLElement) {
    const extra = owner.extraMapOptions;
    const options = extra instanceof Map ? Object.fromEntries(extra) : extra;
    this.#leaflet = leaflet;
    this.#owner = owner;
    this.#map = leaflet.map(stage, {
      zoomControl: false,
      attributionControl: false,
      trackResize: false,
      fadeAnimation: false,
      ...options,
    });
    this.#map.setView([owner.lat, owner.lng], owner.zoom);
    this.#updateSurface = addSurface(leaflet, this.#map, owner);
    this.#hearClicks(this.#map, owner);
    this.#map.on('moveend', () => this.#moved());
    owner.addEventListener('onDrop', this.#drop);
  }

  update(): void {
    this.#updateSurface();
    this.#place();
    this.#drawItems();
    this.#showInfo();
  }

  resize(): void {
    this.#isPlacing = true;
    this.#map.invalidateSize();
    this.#isPlacing = false;
    this.#place();
  }

  destroy(): void {
    this.#info = undefined;
    this.#owner.removeEventListener('onDrop', this.#drop);
    this.#map.remove();
  }

  get #state(): { view: string; edges: string } {
    const { lat, lng, zoom, swlat, swlng, nelat, nelng } = this.#owner;
    return { view: [lat, lng, zoom].join(), edges: [swlat, swlng, nelat, nelng].join() };
  }

  readonly #drop = ({ x, y, dragged }: DropEvent): void => {
    const { lat, lng } = this.#map.containerPointToLatLng([x, y]);
    fire(new MapDropEvent('onMapDrop', this.#owner, dragged, lat, lng));
  };

  #place(): void {
    const owner = this.#owner;
    const { view, edges } = this.#state;
    if (!this.#map.getSize().x) return;
    this.#isPlacing = true;
    if (edges !== this.#agreed.edges && !edges.includes('NaN')) {
      this.#map.fitBounds([toPair(owner.bounds.southWest), toPair(owner.bounds.northEast)], {
        animate: false,
      });
      owner.center = fromLeaflet(this.#map.getCenter());
    } else if (view !== this.#agreed.view)
      this.#map.setView([owner.lat, owner.lng], owner.zoom, { animate: false });
    this.#isPlacing = false;
    if (view !== this.#agreed.view || edges !== this.#agreed.edges) this.#agree();
  }

  #agree(): void {
    const bounds = this.#map.getBounds();
    this.#owner.zoom = this.#map.getZoom();
    this.#owner.fitBounds(
      new LatLngBounds(fromLeaflet(bounds.getSouthWest()), fromLeaflet(bounds.getNorthEast())),
    );
    this.#agreed = this.#state;
  }

  #moved(): void {
    if (this.#isPlacing) return;
    const owner = this.#owner;
    const oldZoom = owner.zoom;
    owner.center = fromLeaflet(this.#map.getCenter());
    this.#agree();
    if (owner.zoom !== oldZoom) fire(new MapZoomEvent('onMapZoom', owner, owner.zoom));
    fire(new MapMoveEvent('onMapMove', owner, owner.lat, owner.lng, owner.bounds));
  }

  #hearClicks(source: Evented, reference: Component): void {
    const owner = this.#owner;
    for (const [type, name] of Object.entries(CLICKS))
      source.on(type, (event) => {
        const { latlng, originalEvent } = event as LeafletMouseEvent;
        if (type === 'click' && reference !== owner) this.#select(reference as Mapitem);
        fire(new MapMouseEvent(name, owner, reference, latlng.lat, latlng.lng).from(originalEvent));
      });
  }

  #select(item: Mapitem): void {
    const owner = this.#owner;
    if (item instanceof Gmarker && item.content && !item.open) {
      item.open = true;
      fire(new InfoChangeEvent('onInfoChange', owner, item));
    }
    if (owner.selectedItem === item) return;
    owner.selectedItem = item;
    fire(new SelectEvent('onSelect', owner, new Set([item]), item));
  }

  #drawItems(): void {
    const { zoom, children } = this.#owner;
    const isInZoom = (item: Mapitem): boolean =>
      !(item instanceof Gmarker) || (zoom >= item.minzoom && (item.maxzoom < 0 || zoom <= item.maxzoom));
    const wanted = new Set((children as Mapitem[]).filter((item) => item.visible && isInZoom(item)));
    for (const [item, { revision, parts }] of this.#drawn) {
      if (wanted.has(item) && revision === item.revision) continue;
      for (const part of parts) part.remove();
      this.#drawn.delete(item);
    }
    for (const item of wanted)
      if (!this.#drawn.has(item)) this.#drawn.set(item, { revision: item.revision, parts: this.#draw(item) });
  }

  #draw(item: Mapitem): (Layer | HTMLElement)[] {
    if (item instanceof Gscreen) return [this.#map.getContainer().appendChild(screenPicture(item))];
    const layers = layersOf(this.#leaflet, item);
    for (const layer of layers) {
      this.#hearClicks(layer.addTo(this.#map), item);
      layer.on('keypress', (event) => event.originalEvent.key === 'Enter' && this.#select(item));
    }
    return layers;
  }

  #showInfo(): void {
    const item = this.#owner.info?.visible ? this.#owner.info : undefined;
    const old = this.#info;
    if (old?.item === item && old?.revision === item?.revision) return;
    this.#info = undefined;
    old?.popup.remove();
    if (!item) return;
    const content = h('div', 'z-ginfo');
    showSanitized(content, item.content);
    const lift = item instanceof Gmarker ? (item.iconHeight < 0 ? 32 : item.iconHeight) : 0;
    const popup = this.#leaflet.popup({ offset: [0, 7 - lift], autoPan: false, minWidth: 120 });
    this.#info = { item, revision: item.revision, popup };
    popup.setLatLng([item.lat, item.lng]).setContent(content).openOn(this.#map);
    popup.on('remove', () => {
      if (this.#info?.popup !== popup) return;
      this.#info = undefined;
      item.open = false;
      fire(new InfoChangeEvent('onInfoChange', this.#owner, null));
    });
  }
}
