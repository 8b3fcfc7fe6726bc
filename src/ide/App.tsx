import {useCallback, useEffect, useRef, useState, type ReactNode} from 'react'
import {flushSync} from 'react-dom'
import {Group, Panel, Separator} from 'react-resizable-panels'
import type {Location} from '../runtime/problem'
import type {ScreenHandle} from '../screen/Screen'
import type {SaveStatus} from '../storage/writer'
import './app.css'
import {Editor, type EditorHandle} from './editor/Editor'
import {RevealContext} from './LineLink'
import type {Observable} from './observable'
import {ScreenPanel} from './output/ScreenPanel'
import {Tabs, type Pane} from './output/Tabs'
import type {Session} from './session/session'
import {TestPanel} from './tests/TestPanel'
import {TopBar} from './top-bar/TopBar'
import {useIsNarrow} from './use-is-narrow'

interface AppProps {
  session: Session
  saveStatus: Observable<SaveStatus>
  warning?: string
}

export function App({session, saveStatus, warning}: AppProps): ReactNode {
  const editor = useRef<EditorHandle>(null)
  const screen = useRef<ScreenHandle>(null)
  const isNarrow = useIsNarrow()
  const [output, setOutput] = useState<'screen' | 'test'>('screen')
  const [isCodeChosen, setCodeChosen] = useState(false)
  const pane: Pane = isNarrow && isCodeChosen ? 'code' : output

  const show = useCallback((next: Pane) => {
    setCodeChosen(next === 'code')
    if (next !== 'code') setOutput(next)
  }, [])

  const onScreen = useCallback(
    (action: () => Promise<void>) => {
      // The screen must be in view, and cleared of the last run's field, before it can take focus.
      flushSync(() => {
        void action()
        show('screen')
      })
      screen.current?.focus()
    },
    [show],
  )
  const run = useCallback(() => onScreen(() => session.runner.start()), [onScreen, session])
  const resetState = () => onScreen(() => session.resetState())

  const reveal = useCallback(
    (location: Location) => {
      flushSync(() => show('code'))
      editor.current?.reveal(location)
    },
    [show],
  )

  useEffect(() => {
    function runOnShortcut(event: KeyboardEvent): void {
      if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.altKey) return
      event.preventDefault()
      event.stopPropagation()
      run()
    }
    addEventListener('keydown', runOnShortcut, {capture: true})
    return () => removeEventListener('keydown', runOnShortcut, {capture: true})
  }, [run])

  return (
    <RevealContext value={reveal}>
      <TopBar session={session} saveStatus={saveStatus} onRun={run} onReset={resetState} />
      {warning && (
        <p className="banner" role="alert">
          {warning}
        </p>
      )}
      <main data-pane={pane}>
        <Group className="panes">
          <Panel id="code" defaultSize="55%" minSize="20%">
            <Editor ref={editor} session={session} />
          </Panel>
          <Separator className="divider" aria-label="Divider between the editor and the screen" />
          <Panel id="output" minSize="20%">
            <div className="output">
              <Tabs session={session} pane={pane} hasCodeTab={isNarrow} onSelect={show} />
              <ScreenPanel session={session} screen={screen} isShown={pane === 'screen'} />
              <TestPanel session={session} isShown={pane === 'test'} />
            </div>
          </Panel>
        </Group>
      </main>
    </RevealContext>
  )
}
