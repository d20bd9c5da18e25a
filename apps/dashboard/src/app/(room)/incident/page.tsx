export { IncidentPage as default } from '../../../screens/incident/incident-page.tsx';
