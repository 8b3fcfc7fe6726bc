import {unifiedMergeView} from '@codemirror/merge'
import {EditorState} from '@codemirror/state'
import {EditorView, lineNumbers} from '@codemirror/view'
import {useLayoutEffect, useRef, type ReactNode} from 'react'
import {highlighting} from '../editor/highlighting'

interface FileDiffProps {
  name: string
  from: string
  to: string
}

export function FileDiff({name, from, to}: FileDiffProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null)

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current!,
      doc: to,
      extensions: [
        lineNumbers(),
        highlighting,
        EditorView.lineWrapping,
        EditorState.readOnly.of(true),
        EditorView.editable.of(false),
        EditorView.contentAttributes.of({'aria-label': `Changes to ${name}`}),
        unifiedMergeView({
          original: from,
          mergeControls: false,
          gutter: false,
          collapseUnchanged: {},
        }),
      ],
    })
    return () => view.destroy()
  }, [name, from, to])

  return <div ref={parent} className="editor diff" />
}
