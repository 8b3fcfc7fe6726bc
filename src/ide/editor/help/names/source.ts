import {typescriptLanguage} from '@codemirror/lang-javascript'
import {ensureSyntaxTree, type syntaxTree} from '@codemirror/language'
import {EditorState} from '@codemirror/state'
import {changedRange} from '../../../../runtime/changed-range'
import type {Cursor} from '../cursor'

export type SyntaxNode = ReturnType<typeof syntaxTree>['topNode']

/** One text of one file, parsed. */
export class Source {
  readonly top: SyntaxNode

  private readonly state: EditorState

  /** @param earlier Only what differs from it is parsed. */
  constructor(
    readonly name: string,
    readonly text: string,
    earlier?: Source,
  ) {
    this.state = earlier
      ? earlier.state.update({changes: changedRange(earlier.text, text)}).state
      : EditorState.create({doc: text, extensions: typescriptLanguage})
    this.top = ensureSyntaxTree(this.state, text.length, Infinity)!.topNode
  }

  read(node: SyntaxNode | null | undefined): string {
    return node ? this.text.slice(node.from, node.to) : ''
  }

  lineAt(position: number): {number: number; from: number; to: number} {
    return this.state.doc.lineAt(position)
  }
}

export interface Program {
  sources: Source[]
  /** The one that has the cursor. */
  source: Source
  names?: string[]
}

let latest = new Map<string, Source>()

export function programAt({files, file, names}: Cursor): Program {
  latest = new Map(
    files.map(({name, text}) => {
      const earlier = latest.get(name)
      return [name, earlier?.text === text ? earlier : new Source(name, text, earlier)]
    }),
  )
  return {sources: [...latest.values()], source: latest.get(file)!, names}
}

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children = []
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child)
  return children
}
