export { EnrolPage as default } from '../../screens/stations/enrol-page.tsx';
