/** Rounded for a message, or nothing if it is not a number that JSON can carry. */
export function rounded(value: number | null | undefined, decimals = 0): number | undefined {
  return value != null && Number.isFinite(value) ? Number(value.toFixed(decimals)) : undefined;
}

/** The upper one of an even count; NaN of none. */
export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}
