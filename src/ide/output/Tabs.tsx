import type {KeyboardEvent, ReactNode} from 'react'
import type {Report} from '../../sandbox'
import {useObservable} from '../observable'
import type {Session} from '../session/session'
import './tabs.css'

export type Pane = 'code' | 'screen' | 'test'

interface TabsProps {
  session: Session
  pane: Pane
  hasCodeTab: boolean
  onSelect(pane: Pane): void
}

export function Tabs({session, pane, hasCodeTab, onSelect}: TabsProps): ReactNode {
  const {report, isBusy} = useObservable(session.tests)
  const panes: Pane[] = hasCodeTab ? ['code', 'screen', 'test'] : ['screen', 'test']

  const tab = (own: Pane) => ({
    id: `${own}-tab`,
    role: 'tab',
    'aria-selected': own === pane,
    'aria-controls': `${own}-panel`,
    tabIndex: own === pane ? 0 : -1,
    onClick: () => onSelect(own),
  })

  function moveWithArrows({key}: KeyboardEvent): void {
    const index = panes.indexOf(pane)
    const target = {ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1}[key]
    if (target === undefined) return
    const next = panes.at(target % panes.length)!
    onSelect(next)
    document.getElementById(`${next}-tab`)?.focus()
  }

  return (
    <div className="tabs" role="tablist" aria-label="Views" onKeyDown={moveWithArrows}>
      {hasCodeTab && <button {...tab('code')}>CODE</button>}
      <button {...tab('screen')}>SCREEN</button>
      <button
        {...tab('test')}
        className="verdict"
        data-verdict={report?.verdict}
        aria-busy={isBusy}
      >
        TEST <span className="verdict-words">{report && inWords(report)}</span>
      </button>
    </div>
  )
}

function inWords({verdict, total, failed}: Report): string {
  if (verdict === 'broken') return 'does not load'
  return verdict === 'passed' ? `${total} passed` : `${failed} failed`
}
