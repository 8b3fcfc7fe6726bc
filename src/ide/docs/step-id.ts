/** A step's project has a fixed id that starts with this, which is how it is found again. */
export const STEP_ID_PREFIX = 'tutorial-'
