import {unifiedMergeView} from '@codemirror/merge'
import {EditorState} from '@codemirror/state'
import {EditorView, lineNumbers} from '@codemirror/view'
import {useEffect, useLayoutEffect, useRef, useState, type ReactNode} from 'react'
import {colours, javascript} from '../editor/highlighting'
import {fetchLanguageOf, languageOf} from '../editor/languages'

interface FileDiffProps {
  name: string
  from: string
  to: string
}

export function FileDiff({name, from, to}: FileDiffProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null)
  const [language, setLanguage] = useState(() => languageOf(name, javascript))

  useEffect(() => {
    // Without its colours a change can still be read.
    fetchLanguageOf(name).then(
      () => setLanguage(languageOf(name, javascript)),
      () => {},
    )
  }, [name])

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current!,
      doc: to,
      extensions: [
        lineNumbers(),
        colours,
        language ?? [],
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
  }, [name, from, to, language])

  return <div ref={parent} className="editor diff" />
}
