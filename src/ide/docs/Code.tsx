import {javascriptLanguage} from '@codemirror/lang-javascript'
import {classHighlighter, highlightCode} from '@lezer/highlight'
import {useContext, type CSSProperties, type ReactNode} from 'react'
import type {ProjectFile} from '../../storage/project-source'
import {lyricLanguage} from '../lyric/syntax'
import type {Language} from './markdown'
import {OpenerContext} from './opener'

const LANGUAGES = {js: javascriptLanguage, lyric: lyricLanguage}

interface CodeProps {
  text: string
  language?: Language
  /** The indexes of the lines to mark. */
  newLines?: number[]
}

export function Code({text, language = 'js', newLines}: CodeProps): ReactNode {
  const lines: ReactNode[][] = [[]]
  function addPiece(piece: string, classes: string): void {
    const line = lines.at(-1)!
    line.push(
      classes ? (
        <span key={line.length} className={classes}>
          {piece}
        </span>
      ) : (
        piece
      ),
    )
  }
  const indents = text.split('\n').map((line) => line.length - line.trimStart().length)
  const tree = LANGUAGES[language].parser.parse(text)
  highlightCode(text, tree, classHighlighter, addPiece, () => lines.push([]))
  return (
    <pre>
      {lines.map((line, index) => {
        const Line = newLines?.includes(index) ? 'ins' : 'span'
        return (
          <Line
            key={index}
            className="docs-line"
            style={{'--indent': indents[index]} as CSSProperties}
          >
            {line}
            {'\n'}
          </Line>
        )
      })}
    </pre>
  )
}

interface ExampleProps {
  title: string
  files: ProjectFile[]
  /** What is shown of them. */
  children: ReactNode
}

export function Example({title, files, children}: ExampleProps): ReactNode {
  const opener = useContext(OpenerContext)
  return (
    <div className="docs-example">
      <button
        className="docs-button"
        aria-label={`Open example: ${title}`}
        onClick={() => opener.openExample(title, files)}
      >
        Open
      </button>
      {children}
    </div>
  )
}
