/** Something that the user can put right. The command prints its message, and no stack. */
export class Failure extends Error {}
