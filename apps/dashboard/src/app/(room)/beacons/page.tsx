export { KnownBeaconsPage as default } from '../../../screens/known-beacons/known-beacons-page.tsx';
