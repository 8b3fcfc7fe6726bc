// All that the IDE may know of compiling and running programs.
export type {SourceFile} from '../compiler/build'
export type {Preview, TestResult} from '../engine/check-events'
export type {FileInsight, LineValues} from '../engine/insight'
export type {Details, Row} from '../engine/play/details'
export type {Answer, Command, Question, TimelineStatus} from '../engine/play/events'
export {headlineOf, type Report, type Verdict} from '../engine/report'
export {LiveChecker, type Loaded} from './live-checker'
export {LiveRun, STARTING, type RunView, type StateEvent} from './live-run'
