export { BCH_1, BCH_2, BCH_SECOND_GENERATION, writeParity, type BchCode } from './bch.ts';
export { binaryToBits, bitsToBinary, bitsToHex, hexToBits, readNumber, type Bits } from './bits.ts';
export * from './decoded-frame.ts';
export { FrameInputError } from './errors.ts';
export * from './framing.ts';
export * from './vocabulary.ts';
export { hexIdChecksum } from './checksum.ts';
export { countryName } from './countries.ts';
export { decodeFrame } from './decode.ts';
export { encodeFrame } from './encode.ts';
export { normaliseHex } from './input/normalise-hex.ts';
export {
  FrameLineReader,
  type FoundFrame,
  type ParsedText,
  type ReadingOptions,
  type TextProblem,
} from './input/line-reader.ts';
export { parseHexIds, type ParsedHexIds } from './input/hex-ids.ts';
export { MAX_TEXT_SIZE, parseFrameFile, parseFrameText } from './input/parse-text.ts';
export { decodeText, looksBinary } from './input/text-encoding.ts';
export { parseTypedPosition, positionFromFields } from './input/typed-position.ts';
export { CLASS_NAMES, className } from './views/class-names.ts';
export {
  describeBeaconType,
  describeClassReason,
  describeCountry,
  describeDetails,
  describeHoming,
  describeIdentity,
  describeNoPosition,
  describeProtocol,
  describeRemarks,
  explainUnreadable,
  type LabelledValue,
  type UnreadableCause,
} from './views/describe.ts';
export { fieldTable, type FieldRow } from './views/field-table.ts';
export { fourLines, type FourLineOptions } from './views/four-lines.ts';
export { formatPosition, POSITION_FORMATS, type PositionFormat } from './views/position-formats.ts';
