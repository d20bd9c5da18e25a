export { StationsPage as default } from '../../../screens/stations/stations-page.tsx';
