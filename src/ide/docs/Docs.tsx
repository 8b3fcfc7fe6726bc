import {useEffect, useMemo, useState, type ReactNode} from 'react'
import {usePart} from '../observable'
import type {Pane} from '../output/Tabs'
import type {Session} from '../session/session'
import type {Workbench} from '../workbench/workbench'
import {DOCS_PREFIX, isDocsAddress, onDocsAddress} from './address'
import {Browser} from './Browser'
import './docs.css'
import {DocsPanel} from './DocsPanel'
import {placeOf, type Place} from './manual'
import {Opener, OpenerContext, type Stage} from './opener'
import './prose.css'
import {Reader, ReaderContext} from './reader'
import {StepBar} from './StepBar'
import {stepOfProject} from './tutorial'

export interface DocsProps {
  workbench: Workbench
  session: Session
  pane: Pane
  onShow(pane: Pane): void
  onRun(): void
}

export default function Docs({workbench, session, pane, onShow, onRun}: DocsProps): ReactNode {
  const openStep = usePart(session.project, () => stepOfProject(session.stored.id))
  const opener = useMemo(
    () => new Opener(workbench, stageOf(onShow, onRun)),
    [workbench, onShow, onRun],
  )
  const [reader] = useState(() => {
    const place = isDocsAddress() ? placeInAddress() : openStep?.place
    return new Reader({place: place ?? {}, query: ''})
  })
  useEffect(() => {
    if (isDocsAddress()) clearAddress()
    return onDocsAddress(() => {
      reader.go(placeInAddress() ?? {})
      clearAddress()
    })
  }, [reader])
  useEffect(() => {
    const {docsRequest} = workbench
    function follow(): void {
      const place = docsRequest.get()
      docsRequest.set(undefined)
      if (place) reader.go(place)
    }
    follow()
    return docsRequest.subscribe(follow)
  }, [workbench, reader])

  return (
    <ReaderContext value={reader}>
      <OpenerContext value={opener}>
        <DocsPanel isShown={pane === 'docs'}>
          <Browser openStep={openStep} />
        </DocsPanel>
        {openStep && pane !== 'code' && (
          <StepBar step={openStep} session={session} isDocsShown={pane === 'docs'} />
        )}
      </OpenerContext>
    </ReaderContext>
  )
}

function placeInAddress(): Place | undefined {
  return placeOf(location.hash.slice(DOCS_PREFIX.length))
}

function clearAddress(): void {
  history.replaceState(null, '', location.pathname + location.search)
}

function stageOf(onShow: DocsProps['onShow'], run: DocsProps['onRun']): Stage {
  function show(pane: Pane): void {
    onShow(pane)
    // The button that was pressed is about to go out of view, and would take the focus with it.
    const isInDocs = document.activeElement?.closest('#docs-panel, .step-bar')
    if (isInDocs) document.getElementById(`${pane}-tab`)?.focus()
  }
  return {show, run}
}
