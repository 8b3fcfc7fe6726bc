import {javascriptLanguage} from '@codemirror/lang-javascript'
import {classHighlighter, highlightCode} from '@lezer/highlight'
import {useContext, type CSSProperties, type ReactNode} from 'react'
import {OpenerContext} from './opener'

/** @param newLines The indexes of the lines to mark. */
export function Code({text, newLines}: {text: string; newLines?: number[]}): ReactNode {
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
  const tree = javascriptLanguage.parser.parse(text)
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
  program: string
  /** What to show in place of the whole program. */
  children?: ReactNode
}

export function Example({title, program, children}: ExampleProps): ReactNode {
  const opener = useContext(OpenerContext)
  return (
    <div className="docs-example">
      <button
        className="docs-button"
        aria-label={`Open example: ${title}`}
        onClick={() => opener.openExample(title, program)}
      >
        Open
      </button>
      {children ?? <Code text={program.trimEnd()} />}
    </div>
  )
}
