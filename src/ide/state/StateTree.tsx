import {useState, type KeyboardEvent, type ReactNode} from 'react'
import type {Row} from '../../sandbox'

interface StateTreeProps {
  rows: Row[]
  onToggle(id: string): void
}

export function StateTree({rows, onToggle}: StateTreeProps): ReactNode {
  const [focusedId, setFocusedId] = useState('')
  const focused = Math.max(
    0,
    rows.findIndex(({id}) => id === focusedId),
  )

  function onKeyDown(event: KeyboardEvent): void {
    const {id, depth, isOpen} = rows[focused]!
    const parent = rows.findLastIndex((row, index) => index < focused && row.depth < depth)
    const moves: Record<string, number | 'toggle'> = {
      ArrowUp: focused - 1,
      ArrowDown: focused + 1,
      Home: 0,
      End: rows.length - 1,
      ArrowLeft: isOpen ? 'toggle' : parent,
      ArrowRight: isOpen === false ? 'toggle' : focused + (isOpen ? 1 : 0),
      Enter: isOpen === undefined ? focused : 'toggle',
    }
    const move = moves[event.key]
    if (move === undefined) return
    event.preventDefault()
    if (move === 'toggle') onToggle(id)
    else (event.currentTarget.children[move] as HTMLElement | undefined)?.focus()
  }

  return (
    <ul className="state-tree" role="tree" aria-label="State" onKeyDown={onKeyDown}>
      {rows.map(({id, depth, key, text, isOpen}, index) => (
        <li
          key={id}
          role="treeitem"
          aria-level={depth + 1}
          aria-expanded={isOpen}
          aria-selected={index === focused}
          tabIndex={index === focused ? 0 : -1}
          style={{paddingLeft: `${2 * depth + 2}ch`}}
          onFocus={() => setFocusedId(id)}
          onClick={() => isOpen !== undefined && onToggle(id)}
        >
          <span className="state-key">{key}</span>
          {text && `: ${text}`}
        </li>
      ))}
    </ul>
  )
}
