import {typescriptLanguage} from '@codemirror/lang-javascript'

/** Whether JavaScript lacks nothing at its end. A mistake before that is for the compiler to explain. */
export function isComplete(source: string): boolean {
  const end = source.trimEnd().length
  let isCutOff = false
  let hasOpenText = false
  typescriptLanguage.parser.parse(source).iterate({
    enter({type, from, to, node}) {
      // No further line can close a text in quotes.
      hasOpenText ||= type.isError && node.parent?.name === 'String'
      const isOpenComment =
        type.name === 'BlockComment' && !source.slice(from + 2, to).endsWith('*/')
      isCutOff ||= isOpenComment || (type.isError && from >= end)
    },
  })
  return hasOpenText || !isCutOff
}
