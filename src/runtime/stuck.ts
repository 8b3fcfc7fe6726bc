export const STUCK = 'Every process is waiting for a message, and none is left to send one.'
export const NONE_CAN_COME = 'It waits for input or a message, and none can come.'
