import {answerCalls} from '../worker-calls'
import {lookUp} from './look-up'
import {outline} from './outline'
import {suggest} from './suggest'

const api = {lookUp, outline, suggest}
export type NamesApi = typeof api

answerCalls(api)
