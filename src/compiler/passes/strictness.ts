import type {File} from '@babel/types'
import {traverse} from '../babel'
import {OUR_NAMES} from '../names'
import type {Pass} from '../rewrite'
import {NO_MODULES, Refusal} from '../syntax-problem'

const STRICT_WORDS =
  /\b(implements|interface|package|private|protected|public|static|eval|arguments)\b/

/** Lets the harmless parts of sloppy JavaScript through strict mode, and refuses the rest clearly. */
export const strictness: Pass = () => ({
  NumericLiteral({node}) {
    if (/^0\d/.test(String(node.extra?.raw))) node.extra = undefined
  },

  StringLiteral({node}) {
    // Octal escapes. Without its raw text, the string is written anew from its value.
    if (/\\\d/.test(String(node.extra?.raw))) node.extra = undefined
  },

  WithStatement({node}) {
    throw new Refusal('Verse does not have the with statement.', node.start!)
  },

  Import({node}) {
    throw new Refusal(NO_MODULES.message, node.start!, NO_MODULES.hint)
  },

  ReferencedIdentifier({node}) {
    if (node.name !== 'yield') return
    throw new Refusal('yield works only in a routine.', node.start!)
  },
})

/** Renames the local variables whose names strict mode, or the compiler, needs for itself. */
export function renameReserved(file: File, text: string): void {
  const isReserved = (name: string) => STRICT_WORDS.test(name) || OUR_NAMES.test(name)
  if (!isReserved(text)) return
  traverse(file, {
    Scopable({scope}) {
      if (scope.path.isProgram()) return
      for (const name of Object.keys(scope.bindings).filter(isReserved)) {
        scope.rename(name, scope.generateUid(name.replaceAll('$', '_')))
      }
    },
  })
}
