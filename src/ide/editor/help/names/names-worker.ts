import {answerCalls} from '../worker-calls'
import {lookUp} from './look-up'
import {suggest} from './suggest'

const api = {lookUp, suggest}
export type NamesApi = typeof api

answerCalls(api)
