import {
  lazy,
  Suspense,
  useCallback,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
} from 'react'
import type {KeyboardEvent, MouseEvent, ReactNode, Ref} from 'react'
import type {FormView} from '../runtime/asking/form'
import type {MenuView} from '../runtime/asking/menu'
import {keyDown, keyUp, type InputEvent} from '../runtime/events'
import type {LogTail} from '../runtime/log'
import type {Drawing} from '../runtime/picture/drawing'
import type {Prompt} from '../runtime/wait'
import './asking.css'
import {onComposedText} from './composed-text'
import {DisplayView} from './DisplayView'
import {FormFields} from './FormFields'
import {IS_APPLE, isComposed, keyOf} from './keys'
import {LogView} from './LogView'
import {MenuList} from './MenuList'
import {PromptField} from './PromptField'
import './screen.css'
import {useIsTouch} from './use-is-touch'
import {useKeyUps} from './use-key-ups'
import {usePictureRoom} from './use-picture-room'

// If it cannot be fetched, the rest of the page must still work.
const KeyPad = lazy(() => import('./KeyPad').catch(() => ({default: (): ReactNode => null})))

export interface ScreenHandle {
  focus(): void
}

interface ScreenProps {
  ref?: Ref<ScreenHandle>
  log: LogTail
  display: string[]
  pictures?: Drawing[]
  prompt?: Prompt
  form?: FormView
  menu?: MenuView
  /** What Verse, rather than the program, asks the player to do. */
  hint?: string
  /** Shown in the display, after its lines. */
  children?: ReactNode
  /** Unset while no program is running. Keys then scroll the screen as on any page. */
  onInput?: (event: InputEvent) => void
}

/** Draws a log and a display, always as text, and collects a program's input. */
export function Screen(props: ScreenProps): ReactNode {
  const {ref, log, display, pictures, prompt, form, menu, hint, children, onInput} = props
  const region = useRef<HTMLElement>(null)
  const field = useRef<HTMLInputElement>(null)
  const padField = useRef<HTMLTextAreaElement>(null)
  const isTouch = useIsTouch()
  usePictureRoom(region, pictures !== undefined)
  const held = useKeyUps(onInput)

  /** The first is the one to give the focus to. */
  const keyTakers = useCallback(
    () => [padField.current, region.current].filter((taker) => taker !== null),
    [],
  )
  const focus = useCallback(() => {
    const target = field.current ?? firstFormField(region.current) ?? keyTakers()[0]
    if (target !== document.activeElement) target?.focus({preventScroll: true})
  }, [keyTakers])
  useImperativeHandle(ref, () => ({focus}), [focus])

  const isLive = onInput !== undefined
  /** For a key that the browser tells of only once. */
  function tap(key: string): void {
    onInput?.(keyDown(key))
    onInput?.(keyUp(key))
  }
  const sendComposed = useEffectEvent(tap)
  useLayoutEffect(
    () => (isLive && !isTouch ? onComposedText(region.current!, sendComposed) : undefined),
    [isLive, isTouch],
  )

  function sendKey(event: KeyboardEvent): void {
    const key = keyOf(event.nativeEvent, IS_APPLE)
    if (!onInput || key === undefined || isComposed(event.nativeEvent)) return
    event.preventDefault()
    // With Shift pressed meanwhile, a key that repeats becomes another.
    const earlier = held.get(event.code)
    if (earlier !== undefined && earlier !== key) onInput(keyUp(earlier))
    held.set(event.code, key)
    onInput(keyDown(key))
  }

  function pressKey(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return
    if (!field.current) sendKey(event)
    // With the focus moved, the browser types this very key into the field.
    else if (keyOf(event.nativeEvent, IS_APPLE) !== undefined) field.current.focus()
  }

  function takeKeyboard({target}: MouseEvent): void {
    const isOnControl =
      target instanceof Element &&
      target.closest('a, button, input, textarea, form, canvas[data-live], li')
    if (isOnControl || getSelection()?.isCollapsed === false) return
    // A phone brings back a keyboard that was put away only for a field that gains the focus.
    if (isTouch) (field.current ?? padField.current)?.blur()
    focus()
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
        <DisplayView lines={display} pictures={pictures} onInput={onInput} />
        {children}
      </section>
      {hint && <p className="screen-hint">{hint}</p>}
      {menu && <MenuList menu={menu} onInput={onInput} onKeyDown={pressKey} />}
      {form && (
        <FormFields form={form} keyTakers={keyTakers} onInput={onInput} onKeyAhead={sendKey} />
      )}
      {prompt && onInput && (
        <PromptField
          prompt={prompt}
          fieldRef={field}
          keyTakers={keyTakers}
          onInput={onInput}
          onKeyAhead={sendKey}
        />
      )}
      {isTouch && (
        <Suspense fallback={null}>
          <KeyPad
            fieldRef={padField}
            displayRef={region}
            isCovered={(prompt ?? form) !== undefined}
            onKey={onInput && tap}
            onInput={onInput}
            onKeyDown={pressKey}
          />
        </Suspense>
      )}
    </div>
  )
}

function firstFormField(display: HTMLElement | null): HTMLElement | null | undefined {
  return display?.parentElement?.querySelector<HTMLElement>(
    '.form :is(input, textarea, select):enabled',
  )
}
