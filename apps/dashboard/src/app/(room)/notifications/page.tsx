export { NotificationsPage as default } from '../../../screens/notifications/notifications-page.tsx';
