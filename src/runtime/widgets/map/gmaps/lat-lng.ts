/** A place, in degrees. */
export class LatLng {
  constructor(
    readonly latitude: number,
    readonly longitude: number,
  ) {}
}

/** A rectangle on a map. */
export class LatLngBounds {
  constructor(
    readonly southWest: LatLng,
    readonly northEast: LatLng,
  ) {}
}

/** Where ZK's maps and items are until they are placed. */
export const HOME = { lat: 37.4419, lng: -122.1419 };

export type Pair = [lat: number, lng: number];

export const toPair = ({ latitude, longitude }: LatLng): Pair => [latitude, longitude];

export const fromLeaflet = ({ lat, lng }: { lat: number; lng: number }): LatLng => new LatLng(lat, lng);
