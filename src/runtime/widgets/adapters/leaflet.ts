export {
  circle,
  control,
  Control,
  divIcon,
  DomEvent,
  icon,
  imageOverlay,
  map,
  marker,
  polygon,
  polyline,
  popup,
  tileLayer,
} from 'leaflet';
export { default as css } from 'leaflet/dist/leaflet.css?style';
