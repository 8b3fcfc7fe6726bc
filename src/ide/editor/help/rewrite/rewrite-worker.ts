import {answerCalls} from '../worker-calls'
import {format} from './format'
import {nameToRename, rename} from './rename'

const api = {format, nameToRename, rename}
export type RewriteApi = typeof api

answerCalls(api)
