export { CoveragePage as default } from '../../../screens/coverage/coverage-page.tsx';
