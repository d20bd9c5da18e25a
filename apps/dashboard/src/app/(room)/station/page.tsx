export { StationPage as default } from '../../../screens/stations/station-page.tsx';
