/** A message with no sync word. A hub of release 0.1.0 stores it, and refuses 36 zeros. */
export const NO_FRAME = '0'.repeat(30);
