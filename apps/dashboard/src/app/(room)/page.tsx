export { WatchPage as default } from '../../screens/watch/watch-page.tsx';
