import {useEffect, useState, type ReactNode} from 'react'
import type {Report} from '../../sandbox'
import type {Session} from '../session/session'

/** Code is broken between most keys, so a verdict is news only once it has stood for this long. */
const QUIET_MILLISECONDS = 1000

/** Tells a screen reader when the verdict has changed, in the next pause in typing. */
export function VerdictAnnouncer({session}: {session: Session}): ReactNode {
  const [news, setNews] = useState('')

  useEffect(() => {
    const {tests} = session.checking
    let timer: ReturnType<typeof setTimeout> | undefined
    /** The verdict that a project opens with is no change. */
    let known: string | undefined

    function announce(report: Report): void {
      const words = inWords(report)
      if (words !== known) setNews(words)
      known = words
    }

    function follow(): void {
      clearTimeout(timer)
      const {report, isBusy} = tests.get()
      if (!report || isBusy) return
      known ??= inWords(report)
      timer = setTimeout(announce, QUIET_MILLISECONDS, report)
    }

    follow()
    const stop = tests.subscribe(follow)
    return () => {
      stop()
      clearTimeout(timer)
      setNews('')
    }
  }, [session])

  return (
    <p className="announcer" aria-live="polite" aria-atomic="true">
      {news}
    </p>
  )
}

function inWords({verdict, failed}: Report): string {
  if (verdict === 'broken') return 'A mistake keeps the program from loading.'
  if (verdict === 'passed') return 'Green: no test fails.'
  return failed === 1 ? 'Red: one test fails.' : `Red: ${failed} tests fail.`
}
