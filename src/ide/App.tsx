import {useCallback, useEffect, useMemo, useRef, useState, type ReactNode} from 'react'
import {flushSync} from 'react-dom'
import {Group, Panel, Separator} from 'react-resizable-panels'
import type {Fix, Location} from '../runtime/problem'
import type {ScreenHandle} from '../screen/Screen'
import './app.css'
import {isDocsAddress, onDocsAddress} from './docs/address'
import {LazyDocs} from './docs/LazyDocs'
import {Editor, type EditorHandle} from './editor/Editor'
import {LazyLaunchBar} from './launch/LazyLaunchBar'
import {LinkContext} from './LineLink'
import {useObservable, usePart} from './observable'
import {ScreenPanel} from './output/ScreenPanel'
import {Tabs, type Pane} from './output/Tabs'
import {LazyRepl} from './repl/LazyRepl'
import {LazyState} from './state/LazyState'
import {TestPanel} from './tests/TestPanel'
import {LazyTimeline} from './timeline/LazyTimeline'
import {TopBar} from './top-bar/TopBar'
import {useIsNarrow} from './use-is-narrow'
import {NoticeBar} from './workbench/NoticeBar'
import type {Workbench} from './workbench/workbench'

export function App({workbench}: {workbench: Workbench}): ReactNode {
  const session = useObservable(workbench.session)
  const isPaused = useObservable(workbench.pause)
  const namesFiles = usePart(session.project, ({files}) => files.length > 1)
  const editor = useRef<EditorHandle>(null)
  const screen = useRef<ScreenHandle>(null)
  const isNarrow = useIsNarrow()
  const [output, setOutput] = useState<Pane>(isDocsAddress() ? 'docs' : 'screen')
  const [isCodeChosen, setCodeChosen] = useState(false)
  const pane: Pane = isNarrow && isCodeChosen ? 'code' : output

  const show = useCallback((next: Pane) => {
    setCodeChosen(next === 'code')
    if (next !== 'code') setOutput(next)
  }, [])

  useEffect(() => workbench.screenRequest.subscribe(() => show('screen')), [workbench, show])
  useEffect(() => onDocsAddress(() => show('docs')), [show])

  const onScreen = useCallback(
    (action: () => Promise<void>) => {
      // The screen must be in view, and cleared of the last run's field, before it can take focus.
      flushSync(() => {
        void action()
        show('screen')
        workbench.isLaunching.set(false)
      })
      screen.current?.focus()
    },
    [show, workbench],
  )
  const run = useCallback(() => onScreen(() => workbench.run()), [onScreen, workbench])
  const resetState = () => onScreen(() => session.resetState())

  function stepThrough(test: string): void {
    void session.runner.start(test)
    show('screen')
  }

  const links = useMemo(
    () => ({
      namesFiles,
      reveal(location: Location) {
        flushSync(() => show('code'))
        editor.current?.reveal(location)
      },
      apply(fix: Fix) {
        flushSync(() => show('code'))
        editor.current?.apply(fix)
      },
    }),
    [show, namesFiles],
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
    <LinkContext value={links}>
      <TopBar workbench={workbench} session={session} onRun={run} onReset={resetState} />
      <NoticeBar notices={workbench.notices} />
      <main data-pane={pane}>
        <Group className="panes">
          <Panel id="code" defaultSize="55%" minSize="20%">
            <Editor ref={editor} session={session} />
          </Panel>
          <Separator className="divider" aria-label="Divider between the editor and the screen" />
          <Panel id="output" minSize="20%">
            <div className="output">
              <Tabs
                session={session}
                pane={pane}
                hasCodeTab={isNarrow}
                isPaused={isPaused}
                onSelect={show}
              />
              <ScreenPanel
                session={session}
                screen={screen}
                isShown={pane === 'screen'}
                isReplShown={pane === 'repl'}
              />
              <TestPanel session={session} isShown={pane === 'test'} onStepThrough={stepThrough} />
              <LazyState session={session} isShown={pane === 'state'} />
              <LazyRepl session={session} isShown={pane === 'repl'} />
              {['screen', 'state', 'repl'].includes(pane) && (
                <LazyTimeline session={session} onResume={() => screen.current?.focus()} />
              )}
              <LazyDocs
                workbench={workbench}
                session={session}
                pane={pane}
                onShow={show}
                onRun={run}
              />
            </div>
          </Panel>
        </Group>
      </main>
      <LazyLaunchBar
        workbench={workbench}
        page={{...links, run, resetState, show, focusScreen: () => screen.current?.focus()}}
      />
    </LinkContext>
  )
}
