import {useContext, useEffect, useState, type ReactNode} from 'react'
import {mainFileOf} from './block-program'
import {Code, Example} from './Code'
import type {Place} from './manual'
import {OpenerContext} from './opener'
import {SectionView} from './PageView'
import {PlaceLink} from './PlaceLink'
import {Prose} from './Prose'
import {ReaderContext} from './reader'
import {ending, stepAt, steps, tutorial, type Step} from './tutorial'

interface TutorialViewProps {
  place: Place
  /** The step whose project is in the editor. */
  openStep?: Step
}

/** The tutorial shows one step at a time. */
export function TutorialView({place, openStep}: TutorialViewProps): ReactNode {
  const step = stepAt(place)
  if (step) return <StepView key={step.number} step={step} isOpen={step === openStep} />
  if (place.anchor !== ending.anchor) return <Overview openStep={openStep} />
  return <SectionView page={tutorial.name} section={{...ending, depth: 1}} />
}

function Overview({openStep}: {openStep?: Step}): ReactNode {
  const opener = useContext(OpenerContext)
  const reader = useContext(ReaderContext)
  const [furthest, setFurthest] = useState<Step>()
  useEffect(() => void opener.furthestStep().then(setFurthest), [opener])
  const current = openStep ?? furthest ?? steps[0]!
  function begin(): void {
    reader.go(current.place)
    void opener.openStep(current)
  }
  return (
    <>
      <SectionView page={tutorial.name} section={tutorial.sections[0]!} />
      <button className="docs-button primary" onClick={begin}>
        {current.number === 1 ? 'Begin' : 'Go on'} with step {current.number}
      </button>
      <ol>
        {steps.map(({number, title, place}) => (
          <li key={number}>
            <PlaceLink place={place}>{title}</PlaceLink>
          </li>
        ))}
      </ol>
    </>
  )
}

function StepView({step, isOpen}: {step: Step; isOpen: boolean}): ReactNode {
  const opener = useContext(OpenerContext)
  const {number, title, lesson, changes, solution} = step
  function open(): void {
    opener.stage.show('code')
    void opener.openStep(step)
  }
  return (
    <>
      <p className="step-count">
        <PlaceLink place={{page: tutorial.name}}>{tutorial.title}</PlaceLink> · step {number} of{' '}
        {steps.length}
      </p>
      <h2 tabIndex={-1}>{title}</h2>
      {!isOpen && (
        <button className="docs-button primary" onClick={open}>
          Open this step in the editor
        </button>
      )}
      <Prose tokens={lesson} page={tutorial.name} title={title} />
      <details>
        <summary>Show a solution</summary>
        <p>The marked lines are new or changed.</p>
        <Example title={`Solution to step ${number}`} files={[mainFileOf(solution)]}>
          {changes.map(({after, newLines}) => (
            <Code key={after} text={after} newLines={newLines} />
          ))}
        </Example>
      </details>
      {isOpen && (
        <button className="docs-button" onClick={() => opener.restart(step)}>
          Start this step again
        </button>
      )}
    </>
  )
}
