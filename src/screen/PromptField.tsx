import {useLayoutEffect, type ReactNode, type RefObject, type SubmitEvent} from 'react'
import type {Prompt} from '../runtime/process'

interface PromptFieldProps {
  prompt: Prompt
  fieldRef: RefObject<HTMLInputElement | null>
  /** Focus passes between this and the fieldRef, and is never taken from elsewhere. */
  displayRef: RefObject<HTMLElement | null>
  onLine(text: string): void
}

export function PromptField({prompt, fieldRef, displayRef, onLine}: PromptFieldProps): ReactNode {
  useLayoutEffect(() => {
    const input = fieldRef.current!
    const home = displayRef.current
    if (document.activeElement === home) input.focus()
    input.setSelectionRange(input.value.length, input.value.length)
    return () => {
      if (document.activeElement === input) home?.focus()
    }
  }, [fieldRef, displayRef])

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onLine(fieldRef.current!.value)
    fieldRef.current!.value = ''
  }

  return (
    <form className="prompt" onSubmit={submit}>
      <label>
        {prompt.label && <span className="prompt-label">{prompt.label}</span>}
        <span className="prompt-line">
          <input
            ref={fieldRef}
            aria-label={prompt.label.trim() || 'Input'}
            defaultValue={prompt.typed}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            enterKeyHint="enter"
          />
        </span>
      </label>
    </form>
  )
}
