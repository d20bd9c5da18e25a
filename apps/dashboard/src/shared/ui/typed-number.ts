/**
 * A number as typed or pasted, with either decimal mark and any spaces; NaN if it is none, and
 * undefined if it is blank. Masked number fields are not used: they make 125 of a pasted "12,5".
 */
export function numberFrom(typed: string | number): number | undefined {
  const plain = String(typed).replace(/\s|°$/g, '').replace(',', '.');
  if (plain === '') return undefined;
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}
