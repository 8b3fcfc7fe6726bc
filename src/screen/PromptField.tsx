import {useLayoutEffect, useRef} from 'react'
import type {KeyboardEvent, ReactNode, RefObject, SubmitEvent} from 'react'
import type {InputEvent} from '../runtime/events'
import {plainText} from '../runtime/styled-text'
import type {Prompt} from '../runtime/wait'
import {StyledText} from './StyledText'

interface PromptFieldProps {
  /** A new object once the program has taken the answer and asks again. */
  prompt: Prompt
  fieldRef: RefObject<HTMLInputElement | null>
  /** What takes single keys. Focus passes between that and the field, and is never taken from elsewhere. */
  keyTakers(): HTMLElement[]
  onInput(event: InputEvent): void
  /** For keys that come after the answer, when it is not yet known what the program wants next. */
  onKeyAhead(event: KeyboardEvent): void
}

/** One field serves a series of prompts, so that a phone's keyboard stays open between them. */
export function PromptField(props: PromptFieldProps): ReactNode {
  const {prompt, fieldRef, keyTakers, onInput, onKeyAhead} = props
  const isAwaitingPrompt = useRef(true)

  useLayoutEffect(() => {
    if (isAwaitingPrompt.current) fieldRef.current!.value += prompt.typed
    isAwaitingPrompt.current = false
  }, [prompt, fieldRef])

  useLayoutEffect(() => {
    const field = fieldRef.current!
    if (keyTakers().some((taker) => taker === document.activeElement)) field.focus()
    return () => {
      if (document.activeElement === field) keyTakers()[0]?.focus()
    }
  }, [fieldRef, keyTakers])

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onInput({eventType: 'line', text: fieldRef.current!.value})
    fieldRef.current!.value = ''
    isAwaitingPrompt.current = true
  }

  return (
    <form className="prompt" onSubmit={submit}>
      <label>
        {prompt.label && (
          <span className="prompt-label">
            <StyledText text={prompt.label} />
          </span>
        )}
        <span className="prompt-line">
          <input
            ref={fieldRef}
            aria-label={plainText(prompt.label).trim() || 'Input'}
            autoComplete="off"
            autoCapitalize="off"
            autoCorrect="off"
            // As text, because Preact, which draws an exported app, leaves out a false attribute.
            spellCheck="false"
            enterKeyHint="enter"
            onKeyDown={(event) => isAwaitingPrompt.current && onKeyAhead(event)}
          />
        </span>
      </label>
    </form>
  )
}
