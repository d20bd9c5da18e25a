export { SearchMapPage as default } from '../../../screens/incident/search-map/search-map-page.tsx';
