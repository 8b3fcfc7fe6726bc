import {useContext, type ReactNode} from 'react'
import {usePart} from '../observable'
import type {Session} from '../session/session'
import {OpenerContext} from './opener'
import {ReaderContext} from './reader'
import {ending, progressOf, stepAt, steps, tutorial, type Progress, type Step} from './tutorial'

const WORDS: Record<Progress, string> = {
  red: 'Turn the TEST tab green.',
  'test missing': 'One of its tests is missing.',
  warning: 'Nearly: see the warning in TEST.',
  done: 'Green. Well done!',
}

interface StepBarProps {
  step: Step
  session: Session
  isDocsShown: boolean
}

/** Lies under every tab while a step is open, so that the way on is in view when it turns green. */
export function StepBar({step, session, isDocsShown}: StepBarProps): ReactNode {
  const opener = useContext(OpenerContext)
  const reader = useContext(ReaderContext)
  const progress = usePart(session.checking.tests, ({report}) => progressOf(step, report))
  const isAtStep = usePart(reader, ({place, query}) => !query && stepAt(place) === step)
  const next = steps[step.number]

  function read(): void {
    opener.stage.show('docs')
    if (!isAtStep) reader.go(step.place)
  }
  function goOn(): void {
    opener.stage.show('docs')
    reader.go(next?.place ?? {page: tutorial.name, anchor: ending.anchor})
    if (next) void opener.openStep(next)
  }

  return (
    <section className="step-bar" aria-label="Tutorial" data-progress={progress}>
      <p aria-live="polite">
        <strong>Step {step.number}</strong> <span>{WORDS[progress]}</span>
      </p>
      {progress === 'done' ? (
        <button className="docs-button primary" onClick={goOn}>
          {next ? 'Next step' : 'Finish'}
        </button>
      ) : (
        !(isDocsShown && isAtStep) && (
          <button className="docs-button" onClick={read}>
            Read the step
          </button>
        )
      )}
    </section>
  )
}
