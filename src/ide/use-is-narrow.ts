import {mediaHook} from '../screen/use-media'

/** The same width as in the style sheets. Below it, the editor and the screen take turns. */
export const useIsNarrow = mediaHook('(max-width: 720px)')
