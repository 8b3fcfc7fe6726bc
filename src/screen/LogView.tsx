import {memo, useEffect, useLayoutEffect, useRef, useState, type ReactNode} from 'react'
import {withCommas} from '../runtime/limits'
import type {LogTail} from '../runtime/log'
import {Lines} from './Lines'

const FLOOD_LINES = 500
/** A flood has frames in which few lines arrive, and is not over for that. */
const EBB_MILLISECONDS = 250

interface LogViewProps {
  log: LogTail
  isLive: boolean
}

/** Follows the newest line, unless the reader has scrolled up. */
export const LogView = memo(function LogView({log, isLive}: LogViewProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null)
  const isFollowing = useRef(true)
  const lastTop = useRef(0)
  const isFlooding = useIsFlooding(log.total)

  function noteScroll(): void {
    const {scrollTop, scrollHeight, clientHeight} = scroller.current!
    if (scrollHeight - scrollTop - clientHeight < 8) isFollowing.current = true
    else if (scrollTop < lastTop.current) isFollowing.current = false
    lastTop.current = scrollTop
  }

  function follow(): void {
    const element = scroller.current
    if (!element || !isFollowing.current) return
    element.scrollTop = element.scrollHeight
    lastTop.current = element.scrollTop
  }

  useLayoutEffect(() => {
    if (log.total === 0) isFollowing.current = true
    follow()
  }, [log])

  useLayoutEffect(() => {
    const observer = new ResizeObserver(follow)
    observer.observe(scroller.current!)
    observer.observe(scroller.current!.lastElementChild!)
    return () => observer.disconnect()
  }, [])

  const dropped = log.total - log.lines.length
  return (
    <div
      ref={scroller}
      className="log"
      role="log"
      aria-label="Log"
      // So that it can be scrolled by keyboard.
      tabIndex={log.total > 0 ? 0 : undefined}
      onScroll={noteScroll}
    >
      {dropped > 0 && (
        <p className="log-dropped">
          {withCommas(dropped)} earlier {dropped === 1 ? 'line was' : 'lines were'} dropped: the log
          keeps the last {withCommas(log.lines.length)}.
        </p>
      )}
      <Lines lines={log.lines} offset={dropped} isFlooding={isLive && isFlooding} />
    </div>
  )
})

function useIsFlooding(total: number): boolean {
  const [seen, setSeen] = useState(0)
  /** The total when a flood of lines last arrived, until it has ebbed. */
  const [crest, setCrest] = useState<number>()
  if (seen !== total) {
    setSeen(total)
    if (total - seen > FLOOD_LINES) setCrest(total)
  }
  useEffect(() => {
    const timer = setTimeout(setCrest, EBB_MILLISECONDS, undefined)
    return () => clearTimeout(timer)
  }, [crest])
  return crest !== undefined
}
