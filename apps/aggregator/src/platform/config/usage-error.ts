/** Something the person running the command can put right: shown without a stack, status 2. */
export class UsageError extends Error {}
