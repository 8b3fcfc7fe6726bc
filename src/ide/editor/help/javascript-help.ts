import {isLyricFile} from '../../../sandbox'
import {nameAtEnd, WHOLE_NAME} from './cursor'
import type {LanguageCalls, LanguageHelp} from './language-help'
import {callerOf} from './worker-calls'

/** Reads code that may be half typed, for completion, help and going to a definition. */
const askNames = callerOf<LanguageCalls>(
  () => new Worker(new URL('./names/names-worker.ts', import.meta.url), {type: 'module'}),
)

/** Holds Prettier, for formatting and renaming. It can be busy for seconds. */
const askRewrite = callerOf<LanguageCalls>(
  () => new Worker(new URL('./rewrite/rewrite-worker.ts', import.meta.url), {type: 'module'}),
)

const REWRITES = ['format', 'nameToRename', 'rename'] as const
export type RewriteCalls = Pick<LanguageCalls, (typeof REWRITES)[number]>
export type NamesCalls = Omit<LanguageCalls, keyof RewriteCalls>

export const javascriptHelp: LanguageHelp = {
  owns: (file) => !isLyricFile(file),
  nameAtEnd,
  isName: (text) => WHOLE_NAME.test(text),
  invitesNames: (before) => WHOLE_NAME.test(nameAtEnd(before)) || before.endsWith('.'),
  ask: (name, ...args) =>
    (REWRITES.some((rewrite) => rewrite === name) ? askRewrite : askNames)(name, ...args),
}
