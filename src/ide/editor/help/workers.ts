import type {NamesApi} from './names/names-worker'
import type {RewriteApi} from './rewrite/rewrite-worker'
import {callerOf} from './worker-calls'

/** Reads code that may be half typed, for completion, help and going to a definition. */
export const askNames = callerOf<NamesApi>(
  () => new Worker(new URL('./names/names-worker.ts', import.meta.url), {type: 'module'}),
)

/** Holds Prettier, for formatting and renaming. It can be busy for seconds. */
export const askRewrite = callerOf<RewriteApi>(
  () => new Worker(new URL('./rewrite/rewrite-worker.ts', import.meta.url), {type: 'module'}),
)
