export type Scheme = 'light' | 'dark';

/** WebGL cannot read CSS variables, so the map has its colours here. */
export const PALETTES = {
  light: {
    blank: '#f6f8fa',
    sea: '#d3e2ef',
    land: '#f1f2ec',
    coast: '#a9bfd2',
    border: '#9a94a8',
    town: '#626d7c',
    distress: '#c51f26',
    other: '#5a6779',
    heard: '#33455e',
    bearing: '#1f5fb0',
    rough: '#a15c00',
    timing: '#7a3db8',
    contour: '#8a6b45',
    shadow: '#5b6470',
  },
  dark: {
    blank: '#161e29',
    sea: '#0b131e',
    land: '#1b2431',
    coast: '#2f4157',
    border: '#5d6880',
    town: '#8e9cb0',
    distress: '#ff7b7b',
    other: '#a5b2c4',
    heard: '#b9c4d3',
    bearing: '#7db4fa',
    rough: '#f5c469',
    timing: '#c9a0f5',
    contour: '#a8916f',
    shadow: '#000000',
  },
} satisfies Record<Scheme, Record<string, string>>;
