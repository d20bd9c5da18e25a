export { DecoderPage as default } from '../../../screens/decoder/decoder-page.tsx';
