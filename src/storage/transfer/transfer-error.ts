/** A file or link that cannot be used. The message is for the user, and names the cause. */
export class TransferError extends Error {}
