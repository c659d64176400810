export {
  InfoChangeEvent,
  MapDropEvent,
  MapMouseEvent,
  MapMoveEvent,
  MapTypeChangeEvent,
  MapZoomEvent,
} from './gmaps/events.js';
export { Gmaps, type MapitemRenderer } from './gmaps/gmaps.js';
export {
  Gadvancedmarker,
  Gcircle,
  Gimage,
  Ginfo,
  Gmarker,
  Gpolygon,
  Gpolyline,
  Gscreen,
  Mapitem,
} from './gmaps/items.js';
export { LatLng, LatLngBounds } from './gmaps/lat-lng.js';
