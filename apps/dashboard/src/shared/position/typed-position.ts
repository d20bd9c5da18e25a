const DEGREES = /^([NSEWO]?)\s*([+-]?\d+(?:\.\d*)?)\s*°?\s*([NSEWO]?)$/;

/** Degrees as typed or pasted: `45,92`, `−6.87`, `6.87° W`, `6,87 O`. NaN for anything else. */
function degreesFrom(typed: string, hemispheres: string): number {
  const plain = typed.trim().toUpperCase().replace(',', '.').replace(/[−–]/, '-');
  const [, before = '', digits = '', after = ''] = DEGREES.exec(plain) ?? [];
  const letter = before + after;
  if (digits === '') return NaN;
  if (letter === '') return Number(digits);
  if (letter.length > 1 || !hemispheres.includes(letter) || digits.startsWith('-')) return NaN;
  return letter === hemispheres[0] ? Number(digits) : -Number(digits);
}

export function positionFrom(typed: { latitude: string; longitude: string }): {
  latitude: number;
  longitude: number;
} {
  return {
    latitude: degreesFrom(typed.latitude, 'NS'),
    longitude: degreesFrom(typed.longitude, 'EWO'),
  };
}
