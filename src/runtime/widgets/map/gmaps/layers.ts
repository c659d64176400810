import type { Layer, LatLng as Place } from 'leaflet';
import { h } from '../../../core/dom.js';
import { Event } from '../../../core/event.js';
import { fire } from '../../../core/execution.js';
import type * as Leaflet from '../../adapters/leaflet.js';
import { imageUrl } from '../../base/label-image-element.js';
import { MapDropEvent } from './events.js';
import { Gcircle, Gimage, Gmarker, Gpolygon, Gpolyline, type Gscreen, type Mapitem } from './items.js';
import { fromLeaflet, toPair, type Pair } from './lat-lng.js';

type Library = typeof Leaflet;

const METRES_IN_DEGREE = 111_195;

function markerLayer(leaflet: Library, item: Gmarker): Layer {
  const width = item.iconWidth < 0 ? 32 : item.iconWidth;
  const height = item.iconHeight < 0 ? 32 : item.iconHeight;
  const geometry = {
    iconSize: [width, height] as Pair,
    iconAnchor: [
      item.iconAnchorX < 0 ? width / 2 : item.iconAnchorX,
      item.iconAnchorY < 0 ? height : item.iconAnchorY,
    ] as Pair,
  };
  const icon = item.iconImage
    ? leaflet.icon({ ...geometry, className: 'z-gmarker', iconUrl: imageUrl(null, item.iconImage) })
    : leaflet.divIcon({ ...geometry, className: 'z-gmarker z-gmarker-pin' });
  const title = item.title || item.tooltiptext;
  const marker = leaflet.marker([item.lat, item.lng], { icon, title, draggable: item.draggingEnabled });
  marker.on('add', () => (marker.getElement()!.ariaLabel = title || 'Marker'));
  return marker.on('dragend', () => {
    item.anchor = fromLeaflet(marker.getLatLng());
    for (const target of [item, item.parent!])
      fire(new MapDropEvent('onMapDrop', target, item, item.lat, item.lng));
  });
}

function handle(leaflet: Library, place: Pair, drop: (place: Place) => void): Layer {
  const icon = leaflet.divIcon({ className: 'z-gmaps-handle', iconSize: [14, 14] });
  const marker = leaflet.marker(place, { icon, draggable: true, keyboard: false });
  return marker.on('dragend', () => drop(marker.getLatLng()));
}

function pathLayers(leaflet: Library, item: Gpolyline): Layer[] {
  const places = item.path.map(toPair);
  const style = {
    color: item.color,
    weight: item.weight,
    opacity: item.opacity / 100,
    bubblingMouseEvents: false,
  };
  const shape =
    item instanceof Gpolygon
      ? leaflet.polygon(places, {
          ...style,
          stroke: item.outline,
          fill: item.fill,
          fillColor: item.fillColor,
          fillOpacity: item.fillOpacity / 100,
        })
      : leaflet.polyline(places, style);
  const handles = (item.editable ? places : []).map((place, index) =>
    handle(leaflet, place, (moved) => {
      item.path = item.path.with(index, fromLeaflet(moved));
      fire(Object.assign(new Event('onPathChange', item, item.path), { path: item.path }));
    }),
  );
  return [shape, ...handles];
}

function circleLayers(leaflet: Library, item: Gcircle): Layer[] {
  const { lat, lng, radius, fillColor, fillOpacity } = item;
  const stroke = { color: item.strokeColor, weight: item.strokeWeight, opacity: item.strokeOpacity };
  const shape = leaflet.circle([lat, lng], {
    ...stroke,
    radius,
    fillColor,
    fillOpacity,
    bubblingMouseEvents: false,
  });
  if (!item.editable) return [shape];
  const centre = handle(leaflet, [lat, lng], (moved) => {
    item.lat = moved.lat;
    item.lng = moved.lng;
    fire(new Event('onCenterChange', item, fromLeaflet(moved)));
  });
  const rim = handle(leaflet, [lat + radius / METRES_IN_DEGREE, lng], (moved) => {
    item.radius = moved.distanceTo([lat, lng]);
    fire(new Event('onRadiusChange', item, item.radius));
  });
  return [shape, centre, rim];
}

/** What Leaflet draws for an item. */
export function layersOf(leaflet: Library, item: Mapitem): Layer[] {
  if (item instanceof Gmarker) return [markerLayer(leaflet, item)];
  if (item instanceof Gpolyline) return pathLayers(leaflet, item);
  if (item instanceof Gcircle) return circleLayers(leaflet, item);
  if (!(item instanceof Gimage) || !(item.src || item.content)) return [];
  const { southWest, northEast } = item.bounds;
  const url = imageUrl(item.content, item.src);
  return [leaflet.imageOverlay(url, [toPair(southWest), toPair(northEast)], { className: 'z-gimage' })];
}

export function screenPicture(item: Gscreen): HTMLElement {
  const length = (text: string): string => (/^-?[\d.]+$/.test(text) ? `${text}px` : text);
  const picture = Object.assign(h('img', 'z-gscreen'), { src: imageUrl(item.content, item.src), alt: '' });
  Object.assign(picture.style, {
    left: length(item.screenX),
    bottom: length(item.screenY),
    width: length(item.width),
    height: length(item.height),
    translate: `calc(-1 * ${length(item.offsetX)}) ${length(item.offsetY)}`,
  });
  return picture;
}
