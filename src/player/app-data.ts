import type {Build} from '../compiler/build'

export const APP_DATA_ID = 'verse-app'

/** What an exported page holds for its own script. The two always come from the same Verse. */
export interface AppData {
  /** Names the saved state, so that a later export of the same project goes on from it. */
  appId: string
  build: Build
}
