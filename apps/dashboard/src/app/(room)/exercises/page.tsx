export { ExercisesPage as default } from '../../../screens/exercises/exercises-page.tsx';
