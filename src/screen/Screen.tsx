import {useImperativeHandle, useRef} from 'react'
import type {KeyboardEvent, MouseEvent, ReactNode, Ref} from 'react'
import {keyDown, type InputEvent} from '../runtime/events'
import type {LogTail} from '../runtime/log'
import type {Prompt} from '../runtime/process'
import {IS_APPLE, keyOf} from './keys'
import {Lines} from './Lines'
import {LogView} from './LogView'
import {PromptField} from './PromptField'
import './screen.css'

export interface ScreenHandle {
  focus(): void
}

interface ScreenProps {
  ref?: Ref<ScreenHandle>
  log: LogTail
  display: string[]
  prompt?: Prompt
  /** Shown in the display, after its lines. */
  children?: ReactNode
  /** Unset while no program is running. Keys then scroll the screen as on any page. */
  onInput?: (event: InputEvent) => void
}

/** Draws a log and a display, always as text, and collects a program's input. */
export function Screen({ref, log, display, prompt, children, onInput}: ScreenProps): ReactNode {
  const region = useRef<HTMLElement>(null)
  const field = useRef<HTMLInputElement>(null)
  useImperativeHandle(ref, () => ({focus: () => region.current?.focus()}), [])

  function pressKey(event: KeyboardEvent): void {
    const key = keyOf(event.nativeEvent, IS_APPLE)
    if (!onInput || key === undefined || event.target !== region.current) return
    // With the focus moved, the browser types this very key into the field.
    if (field.current) return field.current.focus()
    event.preventDefault()
    onInput(keyDown(key))
  }

  function takeKeyboard({target}: MouseEvent): void {
    const isOnControl = target instanceof Element && target.closest('a, input')
    if (isOnControl || getSelection()?.isCollapsed === false) return
    ;(field.current ?? region.current)?.focus({preventScroll: true})
  }

  return (
    <div className="screen" onClick={takeKeyboard}>
      <LogView log={log} isLive={onInput !== undefined} />
      <section
        ref={region}
        className="display"
        aria-label="Display"
        tabIndex={0}
        onKeyDown={pressKey}
      >
        <Lines lines={display} />
        {children}
      </section>
      {prompt && onInput && (
        <PromptField
          prompt={prompt}
          fieldRef={field}
          displayRef={region}
          onLine={(text) => onInput({eventType: 'line', text})}
        />
      )}
    </div>
  )
}
