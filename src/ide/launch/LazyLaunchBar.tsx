import {useEffect, useState, type ReactNode} from 'react'
import {flushSync} from 'react-dom'
import {Dialog} from '../Dialog'
import {isMac} from '../editor/commands'
import {lazyPart} from '../lazy-part'
import {useObservable} from '../observable'
import type {Workbench} from '../workbench/workbench'
import type {Page} from './entry'
import {FIELD, type Typed} from './field'
import type {LaunchBarProps} from './LaunchBar'

const LaunchBar = lazyPart<LaunchBarProps>({
  name: 'The launch bar',
  load: () => import('./LaunchBar'),
  // A plain field takes the keys until the bar is here.
  standIn: ({typed, onType}, failure) => (
    <>
      <input
        {...FIELD}
        value={typed.query}
        onChange={({target}) => onType({query: target.value})}
        onKeyDown={({key, nativeEvent}) => {
          if (key === 'Enter' && !nativeEvent.isComposing) onType({...typed, isEntered: true})
        }}
      />
      {failure}
    </>
  ),
})

interface LazyLaunchBarProps {
  workbench: Workbench
  page: Page
}

export function LazyLaunchBar(props: LazyLaunchBarProps): ReactNode {
  const {isLaunching} = props.workbench

  useEffect(() => {
    function toggleOnShortcut(event: KeyboardEvent): void {
      if (!isShortcut(event)) return
      event.preventDefault()
      event.stopPropagation()
      const isOverDialog = document.querySelector('dialog[open]:not([data-size=bar])')
      // The field must have the focus before the next key.
      if (!event.repeat && !isOverDialog) flushSync(() => isLaunching.set(!isLaunching.get()))
    }
    addEventListener('keydown', toggleOnShortcut, {capture: true})
    return () => removeEventListener('keydown', toggleOnShortcut, {capture: true})
  }, [isLaunching])

  return useObservable(isLaunching) && <OpenBar {...props} />
}

/** The bar, and then in its place the dialog that was chosen from it. */
function OpenBar({workbench, page}: LazyLaunchBarProps): ReactNode {
  const [typed, setTyped] = useState<Typed>({query: ''})
  const [dialog, setDialog] = useState<ReactNode>()
  const onClose = () => workbench.isLaunching.set(false)
  const {id} = useObservable(workbench.session).stored
  useFocusFallback(page)
  return (
    dialog ?? (
      <Dialog title="Launch bar" size="bar" onClose={onClose}>
        <LaunchBar
          key={id}
          {...{workbench, page, typed, onClose}}
          onType={setTyped}
          onDialog={setDialog}
        />
      </Dialog>
    )
  )
}

/** The browser gives the focus back only if what had it is still there: a prompt or a menu may not be. */
function useFocusFallback({focusScreen}: Page): void {
  const [refocus] = useState(() => {
    const opener = document.activeElement
    if (opener?.closest('#screen-panel')) return focusScreen
    const menuButton = opener?.closest('.project')?.querySelector('button')
    return () => menuButton?.focus()
  })
  useEffect(
    () => () => {
      if (document.activeElement === document.body) refocus()
    },
    [refocus],
  )
}

/** On a Mac, Ctrl+K deletes the rest of a line. A layout without Latin letters goes by position. */
function isShortcut({key, code, ctrlKey, metaKey, altKey, shiftKey}: KeyboardEvent): boolean {
  if (!(metaKey || (ctrlKey && !isMac)) || altKey || shiftKey) return false
  return /^[ -~]$/.test(key) ? key.toLowerCase() === 'k' : code === 'KeyK'
}
