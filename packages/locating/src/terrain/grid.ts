// Every map of coverage or probability is cut from one lattice, so that they overlay cell for cell.
import type { Position } from '@veille406/beacon';
import { wrapLongitude, type Bounds } from './relief.ts';

/** About 250 m each way in France. */
export const ROWS_A_DEGREE = 450;
export const COLUMNS_A_DEGREE = 320;

/** A rectangle of the lattice. Its cells are numbered along each row, from the south-west. */
export interface Grid {
  firstRow: number;
  firstColumn: number;
  rows: number;
  columns: number;
}

/** The length of a degree there, on WGS 84. */
export function kilometresADegree(latitude: number): { north: number; east: number } {
  const radians = (latitude * Math.PI) / 180;
  return {
    north: 111.132_95 - 0.559_82 * Math.cos(2 * radians),
    east: 111.412_84 * Math.cos(radians) - 0.0935 * Math.cos(3 * radians),
  };
}

export function boundsAround({ latitude, longitude }: Position, radiusKm: number): Bounds {
  const scale = kilometresADegree(latitude);
  // Near a pole the box would circle the Earth.
  const [north, east] = [radiusKm / scale.north, Math.min(radiusKm / scale.east, 5)];
  return {
    south: latitude - north,
    west: longitude - east,
    north: latitude + north,
    east: longitude + east,
  };
}

export function gridOver({ south, west, north, east }: Bounds): Grid {
  const firstRow = Math.floor(south * ROWS_A_DEGREE);
  const firstColumn = Math.floor(west * COLUMNS_A_DEGREE);
  const rows = Math.ceil(north * ROWS_A_DEGREE) - firstRow;
  return { firstRow, firstColumn, rows, columns: Math.ceil(east * COLUMNS_A_DEGREE) - firstColumn };
}

export function boundsOf({ firstRow, firstColumn, rows, columns }: Grid): Bounds {
  return {
    south: firstRow / ROWS_A_DEGREE,
    west: firstColumn / COLUMNS_A_DEGREE,
    north: (firstRow + rows) / ROWS_A_DEGREE,
    east: (firstColumn + columns) / COLUMNS_A_DEGREE,
  };
}

/** Of the middle of a row; likewise for a column. */
export function latitudeOf({ firstRow }: Grid, row: number): number {
  return (firstRow + row + 0.5) / ROWS_A_DEGREE;
}

export function longitudeOf({ firstColumn }: Grid, column: number): number {
  return (firstColumn + column + 0.5) / COLUMNS_A_DEGREE;
}

/** -1 outside the grid. */
export function cellAt(grid: Grid, latitude: number, longitude: number): number {
  const west = grid.firstColumn / COLUMNS_A_DEGREE;
  const row = Math.floor(latitude * ROWS_A_DEGREE) - grid.firstRow;
  const column = Math.floor(wrapLongitude(longitude - west) * COLUMNS_A_DEGREE);
  const isInside = row >= 0 && row < grid.rows && column >= 0 && column < grid.columns;
  return isInside ? row * grid.columns + column : -1;
}

export function cellSquareKm(latitude: number): number {
  const { north, east } = kilometresADegree(latitude);
  return (north / ROWS_A_DEGREE) * (east / COLUMNS_A_DEGREE);
}
