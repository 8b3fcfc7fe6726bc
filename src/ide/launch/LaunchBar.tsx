import {Command} from 'cmdk'
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react'
import {flushSync} from 'react-dom'
import {keysText} from '../editor/commands'
import type {Workbench} from '../workbench/workbench'
import type {Entry, Page} from './entry'
import {FIELD, type Typed} from './field'
import './launch-bar.css'
import {rank, startsWith} from './rank'
import {useEntries} from './use-entries'

export interface LaunchBarProps {
  workbench: Workbench
  page: Page
  typed: Typed
  onType(typed: Typed): void
  onDialog(dialog: ReactNode): void
  onClose(): void
}

export default function LaunchBar(props: LaunchBarProps): ReactNode {
  const {workbench, page, typed, onType, onDialog, onClose} = props
  const {query, isEntered} = typed
  const {entries, problems, isAwaited, isComplete} = useEntries(workbench, page, onClose)
  const found = useMemo(() => rank(entries, query), [entries, query])
  /** Once someone moves among the rows they stay put, and whatever arrives late goes below. */
  const [moved, setMoved] = useState<{index: number; rows: Entry[]}>()
  const rows = moved ? [...new Set([...moved.rows, ...found])] : found
  const index = moved?.index ?? 0
  const selected = rows[index]
  const id = useId()
  const list = useRef<HTMLDivElement>(null)

  function choose(entry: Entry): void {
    if ('dialog' in entry) return onDialog(entry.dialog)
    // Nothing else can take the focus while the bar is open.
    flushSync(onClose)
    entry.act()
  }

  // An Enter that comes before the lists do must not settle for a poor match.
  const isSure = selected
    ? !isAwaited || moved !== undefined || startsWith(selected, query)
    : isComplete
  useEffect(() => {
    if (!isEntered || !isSure) return
    onType({query})
    if (selected) queueMicrotask(() => choose(selected))
  })

  function onKeyDown(event: KeyboardEvent): void {
    // These move the cursor, which cmdk would not let them do.
    if (event.key === 'Home' || event.key === 'End') event.stopPropagation()
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
    event.preventDefault()
    onType({query, isEntered: true})
  }

  return (
    <Command
      className="launch-bar"
      label={FIELD['aria-label']}
      loop
      shouldFilter={false}
      vimBindings={false}
      value={String(index)}
      onValueChange={(value) => {
        if (Number(value) !== index) setMoved({index: Number(value), rows})
      }}
    >
      <Command.Input
        asChild
        value={query}
        onValueChange={(text) => {
          setMoved(undefined)
          list.current?.scrollTo(0, 0)
          onType({query: text})
        }}
      >
        {/* cmdk names the active row only after an arrow key, so the rows have ids of ours. */}
        <input
          {...FIELD}
          aria-activedescendant={selected && id + index}
          aria-expanded={rows.length > 0}
          onKeyDown={onKeyDown}
        />
      </Command.Input>
      {/* A click beside a row leaves the keyboard with the field. */}
      <Command.List
        ref={list}
        label="Matches"
        hidden={rows.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {rows.map((entry, at) => (
          <Command.Item key={at} asChild value={String(at)} onSelect={() => choose(entry)}>
            <div id={id + at}>
              <span>{entry.label}</span> <span className="launch-detail">{entry.detail}</span>{' '}
              {entry.keys && <kbd>{keysText(entry.keys)}</kbd>} <small>{entry.kind}</small>
            </div>
          </Command.Item>
        ))}
      </Command.List>
      <div role="status">
        {rows.length === 0 && (
          <p className="muted">{isComplete ? 'Nothing matches.' : 'Looking…'}</p>
        )}
        {problems.map((problem) => (
          <p key={problem} className="caution">
            {problem}
          </p>
        ))}
      </div>
    </Command>
  )
}
