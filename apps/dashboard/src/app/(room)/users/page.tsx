export { UsersPage as default } from '../../../screens/users/users-page.tsx';
