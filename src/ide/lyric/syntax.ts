import {StreamLanguage} from '@codemirror/language'
import {Nesting, type Role} from './nesting'

/** The names of Lezer's highlighting tags. Brackets have one, so that they match only each other. */
const TAGS: Partial<Record<Role, string>> = {
  comment: 'comment',
  string: 'string',
  open: 'paren',
  close: 'paren',
  constant: 'number',
  keyword: 'typeName',
  form: 'keyword',
  definition: 'variableName.definition.function',
}

/** Highlighting and indentation. Its `parser` also works outside an editor. */
export const lyricLanguage = StreamLanguage.define<Nesting>({
  name: 'lyric',
  startState: () => new Nesting(),
  copyState: (nesting) => nesting.copy(),
  token(stream, nesting) {
    const {role, to} = nesting.read(stream.string, stream.pos, stream.column())
    stream.pos = to
    return TAGS[role] ?? null
  },
  indent: (nesting) => nesting.indent ?? null,
  languageData: {
    commentTokens: {line: '#'},
    closeBrackets: {brackets: ['(', '"'], before: ')'},
    wordChars: '-+*/<>=?!&%$^~@.:',
  },
})
