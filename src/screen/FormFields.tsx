import {useId, useLayoutEffect, useRef} from 'react'
import type {KeyboardEvent, ReactNode, SyntheticEvent} from 'react'
import type {FieldView, FormView} from '../runtime/asking/form'
import {keyDown, type InputEvent} from '../runtime/events'
import {plainText} from '../runtime/styled-text'
import {isComposed} from './keys'

interface FormFieldsProps {
  /** A new object only once the program has taken all that was typed. */
  form: FormView
  /** What takes single keys. Focus passes between that and the form, and is never taken from elsewhere. */
  keyTakers(): HTMLElement[]
  /** Unset if the form can only be looked at. */
  onInput?: (event: InputEvent) => void
  /** For keys that come after submitting, when it is not yet known what the program wants next. */
  onKeyAhead(event: KeyboardEvent): void
}

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

export function FormFields({form, keyTakers, onInput, onKeyAhead}: FormFieldsProps): ReactNode {
  const element = useRef<HTMLFormElement>(null)
  const {fields, submit, cancel, refusals, number} = form
  const isLive = onInput !== undefined
  const submitted = useRef<FormView>(null)

  useLayoutEffect(() => {
    const own = element.current!
    if (isLive && keyTakers().some((taker) => taker === document.activeElement)) {
      own.querySelector<HTMLElement>('input, textarea, select, button')?.focus()
    }
    return () => {
      if (own.contains(document.activeElement)) keyTakers()[0]?.focus()
    }
  }, [keyTakers, number, isLive])

  useLayoutEffect(() => {
    const own = element.current!
    if (refusals > 0 && own.contains(document.activeElement))
      own.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
  }, [refusals])

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposed(event.nativeEvent)) return
    if (submitted.current === form) onKeyAhead(event)
    else if (event.key === 'Escape') onInput?.(keyDown('Escape'))
  }

  return (
    <form
      ref={element}
      className="form"
      noValidate
      onKeyDown={onKeyDown}
      onSubmit={(event) => {
        event.preventDefault()
        submitted.current = form
        onInput?.({eventType: 'formSubmission'})
      }}
    >
      <fieldset disabled={!isLive}>
        {fields.map((field) => (
          <FormField key={`${field.kind} ${field.label}`} field={field} onInput={onInput} />
        ))}
        <div className="form-buttons">
          <button>{plainText(submit)}</button>
          {cancel !== undefined && (
            <button type="button" onClick={() => onInput?.(keyDown('Escape'))}>
              {plainText(cancel)}
            </button>
          )}
        </div>
      </fieldset>
    </form>
  )
}

function FormField({
  field,
  onInput,
}: {field: FieldView} & Pick<FormFieldsProps, 'onInput'>): ReactNode {
  const {label, kind, options, problem} = field
  const id = useId()

  // The control holds what is typed, so that a key never waits for the program.
  useLayoutEffect(() => {
    const control = document.getElementById(id) as HTMLInputElement
    const {content} = field
    if (typeof content === 'boolean') control.checked = content
    // A half-typed date has no value yet, and must not be wiped for that.
    else if (control.value !== content && !control.validity.badInput) control.value = content
  }, [field, id])

  function send({currentTarget}: SyntheticEvent<Control>): void {
    const {value, checked, validity} = currentTarget as HTMLInputElement
    const text = validity.badInput ? 'unfinished' : value
    onInput?.({eventType: 'formFieldChange', label, value: kind === 'checkbox' ? checked : text})
  }

  const shared = {
    id,
    'aria-invalid': problem !== undefined,
    'aria-describedby': problem && `${id}-problem`,
    onInput: send,
  }
  return (
    <>
      <label htmlFor={id}>{plainText(label)}</label>
      {kind === 'text' ? (
        <textarea {...shared} rows={3} />
      ) : kind === 'choice' ? (
        <select {...shared}>
          {options?.map((option, index) => (
            <option key={index} value={option}>
              {option}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          type={kind === 'date' || kind === 'checkbox' ? kind : 'text'}
          inputMode={kind === 'number' ? 'decimal' : undefined}
          autoComplete="off"
          // A date that is partly typed fires no input event.
          onKeyUp={kind === 'date' ? send : undefined}
        />
      )}
      {problem && (
        <p id={`${id}-problem`} className="form-problem">
          {problem}
        </p>
      )}
    </>
  )
}
