// A step is a section of docs/tutorial.md with a `js red` block to start from, and `diff` blocks
// that solve it.
import type {Token} from 'marked'
import type {Report} from '../../sandbox'
import {isSamePlace, pageNamed, type Page, type Place} from './manual'
import {known, type Section} from './markdown'
import {STEP_ID_PREFIX} from './step-id'

export interface Step {
  number: number
  title: string
  projectId: string
  place: Place
  /** What there is to read: the section without its programs. */
  lesson: Token[]
  starter: string
  changes: Change[]
  solution: string
}

/** A few lines of a program, before and after. */
export interface Change {
  before: string
  after: string
  /** The indexes of the lines of `after` that are new. */
  newLines: number[]
}

export type Progress = 'red' | 'test missing' | 'warning' | 'done'

export const tutorial: Page = pageNamed('tutorial')!

export const steps: Step[] = tutorial.sections
  .filter((section) => blocksIn(section, 'js red').length > 0)
  .map(stepOf)

/** Where the last step leads. */
export const ending: Section = tutorial.sections.at(-1)!
export const endingPlace: Place = {page: tutorial.name, anchor: ending.anchor}

export function stepAt(place: Place): Step | undefined {
  return steps.find((step) => isSamePlace(step.place, place))
}

export function stepOfProject(id: string): Step | undefined {
  return steps.find(({projectId}) => projectId === id)
}

/** Deleting a test, or emptying it, also turns the tab green. Neither finishes a step. */
export function progressOf({solution}: Step, report: Report | undefined): Progress {
  if (report?.verdict !== 'passed') return 'red'
  if (report.total < solution.match(/^ *'test /gm)!.length) return 'test missing'
  return report.warnings.length > 0 ? 'warning' : 'done'
}

function stepOf(section: Section, index: number): Step {
  const starter = `${blocksIn(section, 'js red')[0]}\n`
  const changes = blocksIn(section, 'diff').map(changeOf)
  return {
    number: index + 1,
    title: section.title.replace(/^\d+\. /, ''),
    // Without the number, so that a new step does not hand anyone the project of another.
    projectId: STEP_ID_PREFIX + section.anchor.replace(/^\d+-/, ''),
    place: {page: tutorial.name, anchor: section.anchor},
    lesson: section.tokens.filter(({type}) => type !== 'code'),
    starter,
    changes,
    solution: changes.reduce((text, {before, after}) => text.replace(before, () => after), starter),
  }
}

function blocksIn({tokens}: Section, language: string): string[] {
  return known(tokens).flatMap((token) =>
    token.type === 'code' && token.lang === language ? token.text : [],
  )
}

function changeOf(diff: string): Change {
  const without = (sign: string) => diff.split('\n').filter((line) => !line.startsWith(sign))
  const unsigned = (lines: string[]) => lines.map((line) => line.slice(1)).join('\n')
  return {
    before: unsigned(without('+')),
    after: unsigned(without('-')),
    newLines: without('-').flatMap((line, index) => (line.startsWith('+') ? index : [])),
  }
}
