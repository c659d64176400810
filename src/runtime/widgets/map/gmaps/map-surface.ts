import type { Control, Map as LeafletMap, TileLayer } from 'leaflet';
import { h } from '../../../core/dom.js';
import { fire } from '../../../core/execution.js';
import { resolveUrl } from '../../../core/url.js';
import { Library } from '../../../core/library-properties.js';
import type * as Leaflet from '../../adapters/leaflet.js';
import { showSanitized } from '../../essential/html/markup.js';
import { MapTypeChangeEvent } from './events.js';
import type { Gmaps } from './gmaps.js';

const TYPES = { normal: 'Map', satellite: 'Satellite', hybrid: 'Hybrid', physical: 'Terrain' } as const;

/** Adds the tiles and the controls of a map. Gives what brings them up to date. */
export function addSurface(leaflet: typeof Leaflet, map: LeafletMap, owner: Gmaps): () => void {
  const controlOf = (element: HTMLElement, position: 'topright' | 'bottomright'): Control => {
    leaflet.DomEvent.disableClickPropagation(element);
    return Object.assign(new leaflet.Control({ position }), { onAdd: () => element });
  };
  const note = h('div', 'z-gmaps-note');
  const select = Object.assign(h('select', 'z-gmaps-types'), { ariaLabel: 'Map type' });
  select.onchange = () => {
    owner.mapType = select.value as Gmaps['mapType'];
    fire(new MapTypeChangeEvent('onMapTypeChange', owner, owner.mapType));
  };
  controlOf(note, 'bottomright').addTo(map);
  const controls = {
    zoom: leaflet.control.zoom(),
    scale: leaflet.control.scale(),
    types: controlOf(select, 'topright'),
  };
  const shown = new Set<Control>();
  const show = (control: Control, isWanted: boolean): void => {
    if (isWanted && !shown.has(control)) shown.add(control.addTo(map));
    else if (!isWanted && shown.delete(control)) control.remove();
  };
  let tiles: TileLayer | undefined;
  let tilesKey: string | undefined;

  return () => {
    const template = owner.tileUrl || Library.getProperty('zulc.gmaps.tileUrl') || '';
    const url = template.replaceAll('{type}', owner.mapType);
    const credit = owner.attribution || Library.getProperty('zulc.gmaps.attribution') || '';
    if (tilesKey !== url + credit) {
      tilesKey = url + credit;
      tiles?.remove();
      tiles = url ? leaflet.tileLayer(resolveUrl(url), { maxZoom: 22 }).addTo(map) : undefined;
      tiles?.on('tileerror', () => showSanitized(note, 'Some tiles could not be loaded'));
      tiles?.on('loading', () => showSanitized(note, credit));
      showSanitized(note, url ? credit : 'No tiles: set tileUrl');
    }
    const offered = Object.entries(TYPES).filter(
      ([type]) => owner[type as keyof typeof TYPES] || type === owner.mapType,
    );
    select.replaceChildren(
      ...offered.map(([type, label]) => new Option(label, type, type === owner.mapType)),
    );
    select.value = owner.mapType;
    show(controls.zoom, owner.showZoomCtrl || owner.showSmallCtrl || owner.showLargeCtrl);
    show(controls.scale, owner.showScaleCtrl);
    show(controls.types, owner.showTypeCtrl && url !== template);
    map.dragging[owner.enableDragging ? 'enable' : 'disable']();
    map.doubleClickZoom[owner.doubleClickZoom ? 'enable' : 'disable']();
    map.scrollWheelZoom[owner.scrollWheelZoom ? 'enable' : 'disable']();
  };
}
