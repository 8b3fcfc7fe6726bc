import {detailsOf, stateOf, type Moment} from './details'
import type {Answer, Question} from './events'
import {fileOf, stateTextFrom} from './state-file'

/** Answers what can be asked of any moment, be it of a run, a test or a program at rest. */
export function answerAbout(moment: Moment, question: Question): Answer {
  try {
    switch (question.type) {
      case 'details':
        return {details: detailsOf(moment, question.toggled)}
      case 'names':
        return {names: moment.program.replNames}
      case 'lyric names':
        return {names: moment.program.lyric.names(question.shell, moment.scheduler)}
      case 'export': {
        const state = stateOf(moment)
        return state ? {text: fileOf(state.value)} : {message: 'the program has no state'}
      }
      case 'import':
        return {text: stateTextFrom(question.file, moment.program)}
      case 'test':
        return {message: 'Only a run can be saved as a test.'}
    }
  } catch (error) {
    return {message: error instanceof Error ? error.message : String(error)}
  }
}
