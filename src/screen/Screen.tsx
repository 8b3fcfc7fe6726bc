import {useEffectEvent, useImperativeHandle, useLayoutEffect, useRef} from 'react'
import type {KeyboardEvent, MouseEvent, ReactNode, Ref} from 'react'
import {charactersOf} from '../runtime/characters'
import {keyDown, type InputEvent} from '../runtime/events'
import type {LogTail} from '../runtime/log'
import type {Prompt} from '../runtime/process'
import {onComposedText} from './composed-text'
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
  /** What Verse, rather than the program, asks the player to do. */
  hint?: string
  /** Shown in the display, after its lines. */
  children?: ReactNode
  /** Unset while no program is running. Keys then scroll the screen as on any page. */
  onInput?: (event: InputEvent) => void
}

/** Draws a log and a display, always as text, and collects a program's input. */
export function Screen(props: ScreenProps): ReactNode {
  const {ref, log, display, prompt, hint, children, onInput} = props
  const region = useRef<HTMLElement>(null)
  const field = useRef<HTMLInputElement>(null)
  useImperativeHandle(ref, () => ({focus: () => (field.current ?? region.current)?.focus()}), [])

  const isLive = onInput !== undefined
  const sendText = useEffectEvent((text: string) => {
    for (const character of charactersOf(text)) onInput?.(keyDown(character))
  })
  useLayoutEffect(() => (isLive ? onComposedText(region.current!, sendText) : undefined), [isLive])

  function sendKey(event: KeyboardEvent): void {
    const key = keyOf(event.nativeEvent, IS_APPLE)
    if (!onInput || key === undefined || event.nativeEvent.isComposing) return
    event.preventDefault()
    onInput(keyDown(key))
  }

  function pressKey(event: KeyboardEvent): void {
    if (event.target !== region.current) return
    if (!field.current) sendKey(event)
    // With the focus moved, the browser types this very key into the field.
    else if (keyOf(event.nativeEvent, IS_APPLE) !== undefined) field.current.focus()
  }

  function takeKeyboard({target}: MouseEvent): void {
    const isOnControl = target instanceof Element && target.closest('a, input')
    if (isOnControl || getSelection()?.isCollapsed === false) return
    ;(field.current ?? region.current)?.focus({preventScroll: true})
  }

  return (
    <div className="screen" onClick={takeKeyboard}>
      <LogView log={log} isLive={isLive} />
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
      {hint && <p className="screen-hint">{hint}</p>}
      {prompt && onInput && (
        <PromptField
          prompt={prompt}
          fieldRef={field}
          displayRef={region}
          onInput={onInput}
          onKeyAhead={sendKey}
        />
      )}
    </div>
  )
}
