export const STUCK = 'Every process is waiting for a message, and none is left to send one.'
