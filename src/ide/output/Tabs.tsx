import type {ReactNode} from 'react'
import type {Report} from '../../sandbox'
import {focusByKey} from '../focus-by-key'
import {useObservable} from '../observable'
import type {Session} from '../session/session'
import './tabs.css'

export type Pane = 'code' | 'screen' | 'test' | 'state' | 'repl' | 'docs'

interface TabsProps {
  session: Session
  pane: Pane
  hasCodeTab: boolean
  isPaused: boolean
  onSelect(pane: Pane): void
}

export function Tabs({session, pane, hasCodeTab, isPaused, onSelect}: TabsProps): ReactNode {
  const {report, isBusy} = useObservable(session.checking.tests)

  const tab = (own: Pane) => ({
    id: `${own}-tab`,
    role: 'tab',
    'aria-selected': own === pane,
    'aria-controls': `${own}-panel`,
    tabIndex: own === pane ? 0 : -1,
    onClick: () => onSelect(own),
  })

  return (
    <div
      className="tabs"
      role="tablist"
      aria-label="Views"
      onKeyDown={(event) => focusByKey(event, 'ArrowLeft', 'ArrowRight')?.click()}
    >
      {hasCodeTab && <button {...tab('code')}>CODE</button>}
      <button {...tab('screen')}>SCREEN</button>
      <button
        {...tab('test')}
        className="verdict"
        data-verdict={report?.verdict}
        aria-busy={isBusy}
      >
        TEST{' '}
        <span className="verdict-words">{isPaused ? 'paused' : report && inWords(report)}</span>
      </button>
      <button {...tab('state')}>STATE</button>
      <button {...tab('repl')}>REPL</button>
      <button {...tab('docs')}>DOCS</button>
    </div>
  )
}

function inWords({verdict, total, failed}: Report): string {
  if (verdict === 'broken') return 'does not load'
  return verdict === 'passed' ? `${total} passed` : `${failed} failed`
}
