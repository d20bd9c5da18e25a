export { AcknowledgePage as default } from '../../screens/account/acknowledge-page.tsx';
