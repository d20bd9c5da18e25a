/**
 * The five digits that registration forms print beside a hex ID, to catch a mistyped one.
 * Takes the ID in upper case.
 */
export function hexIdChecksum(hexId: string): string {
  let sum = 0;
  let multiplier = 3803;
  for (let index = 0; index < hexId.length; index++) {
    const modulus = index < hexId.length - 1 ? 538_471 : 2 ** 20;
    sum = (sum * multiplier + hexId.charCodeAt(index)) % modulus;
    multiplier = (3911 * multiplier) % 3847;
  }
  return sum.toString(16).toUpperCase().padStart(5, '0');
}

/** The ID with this checksum that is one wrong digit, or one swap of neighbours, from the typed one. */
export function hexIdMeant(typed: string, checksum: string): string | undefined {
  return Array.from(typed)
    .flatMap((digit, at) => [
      ...Array.from(
        '0123456789ABCDEF',
        (other) => typed.slice(0, at) + other + typed.slice(at + 1),
      ),
      typed.slice(0, at) + typed.charAt(at + 1) + digit + typed.slice(at + 2),
    ])
    .find((hexId) => hexIdChecksum(hexId) === checksum);
}
