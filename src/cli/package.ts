import {fileURLToPath} from 'node:url'

/** The built page. All of the built command stands in `lib`, beside it. */
export const SITE_FOLDER = fileURLToPath(new URL(/* @vite-ignore */ '../dist/', import.meta.url))
