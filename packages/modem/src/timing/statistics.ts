export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function mean(values: number[]): number {
  return sum(values) / values.length;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export interface Estimate {
  value: number;
  variance: number;
}

/** The best that independent estimates of one thing give together. */
export function pooled(estimates: Estimate[]): Estimate {
  const variance = 1 / sum(estimates.map((each) => 1 / each.variance));
  return { value: variance * sum(estimates.map((each) => each.value / each.variance)), variance };
}
