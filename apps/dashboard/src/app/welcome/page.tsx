export { WelcomePage as default } from '../../screens/account/welcome-page.tsx';
