export { ReportPage as default } from '../../../screens/incident/report-page.tsx';
