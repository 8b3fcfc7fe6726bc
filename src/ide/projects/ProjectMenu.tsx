import {Fragment, useLayoutEffect, useRef, useState} from 'react'
import type {FocusEvent, KeyboardEvent, ReactNode, RefObject} from 'react'
import {keysText} from '../editor/commands'
import {focusByKey} from '../focus-by-key'
import type {Workbench} from '../workbench/workbench'
import {menuItems, type MenuItem} from './menu-items'
import './project-menu.css'

export interface ProjectMenuProps {
  workbench: Workbench
  /** The button that opened the menu. */
  openerRef: RefObject<HTMLElement | null>
  onClose(): void
}

/** The menu, and then in its place the dialog that was chosen from it. */
export default function ProjectMenu({workbench, openerRef, onClose}: ProjectMenuProps): ReactNode {
  const menu = useRef<HTMLDivElement>(null)
  const [dialog, setDialog] = useState<ReactNode>()
  const isChosen = useRef(false)
  useLayoutEffect(() => menu.current?.querySelector('button')?.focus(), [])

  function choose(item: MenuItem): void {
    isChosen.current = true
    openerRef.current?.focus()
    if ('dialog' in item) return setDialog(item.dialog)
    onClose()
    item.act()
  }

  function onKeyDown(event: KeyboardEvent): void {
    focusByKey(event, 'ArrowUp', 'ArrowDown')
    if (event.key !== 'Escape') return
    openerRef.current?.focus()
    onClose()
  }

  function onBlur({relatedTarget}: FocusEvent): void {
    const isInside = menu.current?.contains(relatedTarget) || relatedTarget === openerRef.current
    if (!isInside && !isChosen.current) onClose()
  }

  return (
    dialog ?? (
      <div
        ref={menu}
        className="project-menu"
        role="menu"
        aria-label="Project"
        tabIndex={-1}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      >
        {menuItems(workbench, onClose).map((group, index) => (
          <Fragment key={index}>
            {index > 0 && <hr />}
            {group.map((item) => (
              <button key={item.label} role="menuitem" tabIndex={-1} onClick={() => choose(item)}>
                {item.label}
                {item.keys && <kbd aria-hidden>{keysText(item.keys)}</kbd>}
              </button>
            ))}
          </Fragment>
        ))}
      </div>
    )
  )
}
