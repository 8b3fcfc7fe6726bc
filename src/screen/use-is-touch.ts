import {mediaHook} from './use-media'

/** The same query as in the style sheets. It changes when a tablet leaves its keyboard. */
export const useIsTouch = mediaHook('(pointer: coarse)')
