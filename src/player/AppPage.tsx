import {useLayoutEffect, useRef, useSyncExternalStore, type ReactNode, type RefObject} from 'react'
import type {Location} from '../runtime/problem'
import {ProblemView} from '../screen/ProblemView'
import {Screen, type ScreenHandle} from '../screen/Screen'
import './app-page.css'
import type {AppRunner} from './app-runner'
import {saveStatus, screenHint, statusLine} from './status-line'

interface AppPageProps {
  runner: AppRunner
  name: string
  /** In a project of one file, the line is enough. */
  namesFiles: boolean
}

export function AppPage({runner, name, namesFiles}: AppPageProps): ReactNode {
  const status = useSyncExternalStore(runner.subscribe, () => runner.status)
  const {frame, log, failure} = status
  const screen = useRef<ScreenHandle>(null)
  useLayoutEffect(() => screen.current?.focus(), [])

  const place = ({file, line}: Location) => `${namesFiles ? `${file}, ` : ''}line ${line}`
  const button = (label: string, action: () => void) => (
    <AppButton label={label} action={action} screen={screen} />
  )

  return (
    <>
      <main>
        <Screen
          ref={screen}
          log={log}
          display={frame.display}
          pictures={frame.pictures}
          form={frame.form}
          menu={frame.menu}
          prompt={frame.prompt}
          hint={screenHint(status)}
          onInput={status.isLive ? (event) => runner.input(event) : undefined}
        >
          {frame.problem && <ProblemView problem={frame.problem} renderLocation={place} />}
        </Screen>
        {frame.stateProblem && (
          <div className="notice" role="alert">
            <ProblemView problem={frame.stateProblem} renderLocation={place} />
          </div>
        )}
        {failure && (
          <p className="notice" role="alert">
            <span>
              Not saved: {failure.reason}. Your progress lasts only while this window is open.
            </span>
            {failure.isConflict && button('Load that state', () => runner.takeOtherState())}
            {failure.isConflict && button('Save this one instead', () => runner.keepOwnState())}
          </p>
        )}
        {status.canUndoReset && (
          <p className="notice quiet">
            <span>The state was reset.</span>
            {button('Undo', () => runner.undoReset())}
            {button('Dismiss', () => runner.forgetReset())}
          </p>
        )}
      </main>
      <footer>
        <h1>{name}</h1>
        <p className="status-line">{statusLine(status)}</p>
        {/* It changes with every key, which a screen reader should not read out. */}
        <p role="status" aria-label="Save status" aria-live="off">
          {saveStatus(status)}
        </p>
        {button('Reset state', () => runner.resetState())}
        {button('Restart', () => runner.restart())}
      </footer>
    </>
  )
}

interface AppButtonProps {
  label: string
  action(): void
  screen: RefObject<ScreenHandle | null>
}

/** Hands the keyboard back to the program, or its next Space would press the button again. */
function AppButton({label, action, screen}: AppButtonProps): ReactNode {
  return (
    <button
      onClick={() => {
        action()
        screen.current?.focus()
      }}
    >
      {label}
    </button>
  )
}
