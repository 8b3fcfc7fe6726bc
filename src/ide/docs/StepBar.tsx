import {useContext, type ReactNode} from 'react'
import {usePart} from '../observable'
import type {Session} from '../session/session'
import {isSamePlace} from './manual'
import {OpenerContext} from './opener'
import {ReaderContext} from './reader'
import {endingPlace, progressOf, steps, type Progress, type Step} from './tutorial'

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
  const isDone = progress === 'done'
  const next = isDone ? steps[step.number] : undefined
  const target = isDone ? (next?.place ?? endingPlace) : step.place
  const isThere = usePart(reader, ({place, query}) => !query && isSamePlace(place, target))

  function go(): void {
    opener.stage.show('docs')
    if (!isThere) reader.go(target)
    if (next) void opener.openStep(next)
  }

  return (
    <section className="step-bar" aria-label="Tutorial" data-progress={progress}>
      <p aria-live="polite">
        <strong>Step {step.number}</strong> <span>{WORDS[progress]}</span>
      </p>
      {(next || !isThere || !isDocsShown) && (
        <button className={isDone ? 'docs-button primary' : 'docs-button'} onClick={go}>
          {next ? 'Next step' : isDone ? 'What next' : 'Read the step'}
        </button>
      )}
    </section>
  )
}
