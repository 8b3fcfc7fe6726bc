import {useLayoutEffect, useRef, type KeyboardEvent, type ReactNode} from 'react'
import type {MenuView} from '../runtime/asking/menu'
import type {InputEvent} from '../runtime/events'
import {withCommas} from '../runtime/limits'
import {plainText} from '../runtime/styled-text'
import {StyledText} from './StyledText'

interface MenuListProps {
  menu: MenuView
  onInput?: (event: InputEvent) => void
  onKeyDown(event: KeyboardEvent): void
}

/** The keys go to the program as any others do, so the focus stays on the display. */
export function MenuList({menu, onInput, onKeyDown}: MenuListProps): ReactNode {
  const {prompt, typed, options, selected, total} = menu
  const list = useRef<HTMLUListElement>(null)
  useLayoutEffect(() => {
    list.current?.children[selected]?.scrollIntoView({block: 'nearest'})
  }, [selected, typed])

  return (
    <div className="menu">
      <p>
        <StyledText text={prompt} /> <span className="menu-typed">{typed}</span>
      </p>
      {total === 0 ? (
        <p className="menu-note">Nothing matches. Backspace or Escape shows more.</p>
      ) : (
        <ul
          ref={list}
          role="listbox"
          aria-label={plainText(prompt).trim() || 'Menu'}
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          {options.map(({label, nth}, index) => (
            <li
              key={index}
              role="option"
              aria-selected={index === selected}
              // The focus stays where it is, and so does a phone's keyboard.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => onInput?.({eventType: 'choice', label: plainText(label), nth})}
            >
              <StyledText text={label} />
            </li>
          ))}
        </ul>
      )}
      {total > options.length && (
        <p className="menu-note">There are {withCommas(total)}. Type to narrow them down.</p>
      )}
      <p className="menu-spoken" aria-live="polite">
        {plainText(`${prompt} ${options[selected]?.label ?? ''}`)}
      </p>
    </div>
  )
}
