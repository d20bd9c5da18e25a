declare module 'magvar' {
  /** The declination in degrees, east positive, from the World Magnetic Model, today. */
  export function magvar(latitude: number, longitude: number): number;
}
