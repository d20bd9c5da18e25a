export { HistoryPage as default } from '../../../screens/history/history-page.tsx';
