// Lets the tests of the lower wings have a real server without importing the wing that brings it.
export { EmbeddedPostgres } from '../embedded/postgres/embedded-postgres.ts';
