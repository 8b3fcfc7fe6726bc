import {useEffect, useEffectEvent, useLayoutEffect} from 'react'
import type {KeyboardEvent, ReactNode, RefObject} from 'react'
import {keyDown, keyUp, type InputEvent} from '../runtime/events'
import {readKeysFrom} from './field-keys'
import './key-pad.css'
import {IS_APPLE} from './keys'
import {followVisibleHeight} from './visible-height'

/** The keys that a program can get and a phone's keyboard lacks. */
const MISSING_KEYS = [
  {key: 'Escape', name: 'Esc', face: 'Esc'},
  {key: 'ArrowLeft', name: 'Left arrow', face: '←'},
  {key: 'ArrowUp', name: 'Up arrow', face: '↑'},
  {key: 'ArrowDown', name: 'Down arrow', face: '↓'},
  {key: 'ArrowRight', name: 'Right arrow', face: '→'},
]

interface KeyPadProps {
  fieldRef: RefObject<HTMLTextAreaElement | null>
  /** Focus passes between this and the field, and is never taken from elsewhere. */
  displayRef: RefObject<HTMLElement | null>
  /** A prompt has the keyboard. The field stays, to take it back before a phone puts it away. */
  isCovered: boolean
  /** Unset while no program is running. */
  onKey?: (key: string) => void
  onInput?: (event: InputEvent) => void
  onKeyDown(event: KeyboardEvent): void
}

/**
 * The screen's keys on a touch device, which opens its keyboard only for a real text field.
 * It is mounted ahead of a run, because iOS also demands that the field gains focus during a tap.
 */
export default function KeyPad({onKey, onInput, ...rest}: KeyPadProps): ReactNode {
  useEffect(() => followVisibleHeight(), [])
  return onKey && onInput ? <Keys {...rest} onKey={onKey} onInput={onInput} /> : null
}

function Keys(props: Required<KeyPadProps>): ReactNode {
  const {fieldRef, displayRef, isCovered, onKey, onInput, onKeyDown} = props

  const send = useEffectEvent(onKey)
  useLayoutEffect(() => {
    const field = fieldRef.current!
    const display = displayRef.current
    // On iOS only a real input method composes, and its letters are not the player's keys.
    const stop = readKeysFrom(field, {isEager: !IS_APPLE, onKey: (key) => send(key)})
    if (document.activeElement === display) field.focus({preventScroll: true})
    return () => {
      stop()
      if (document.activeElement === field) display?.focus({preventScroll: true})
    }
  }, [fieldRef, displayRef])

  return (
    <div className="key-pad" data-covered={isCovered || undefined}>
      <label>
        <span>Type keys</span>
        <textarea
          ref={fieldRef}
          rows={1}
          tabIndex={isCovered ? -1 : 0}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          // As text, because Preact, which draws an exported app, leaves out a false attribute.
          spellCheck="false"
          onKeyDown={onKeyDown}
        />
      </label>
      {!isCovered &&
        MISSING_KEYS.map(({key, name, face}) => (
          <button
            key={key}
            aria-label={name}
            // The focus stays where it is, and so does the keyboard.
            onMouseDown={(event) => event.preventDefault()}
            onPointerDown={({currentTarget, pointerId}) => {
              currentTarget.setPointerCapture(pointerId)
              onInput(keyDown(key))
            }}
            onLostPointerCapture={() => onInput(keyUp(key))}
            onContextMenu={(event) => event.preventDefault()}
            // A keyboard or a screen reader clicks with no pointer.
            onClick={({detail}) => detail === 0 && onKey(key)}
          >
            {face}
          </button>
        ))}
    </div>
  )
}
