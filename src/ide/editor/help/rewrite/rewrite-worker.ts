import type {RewriteCalls} from '../javascript-help'
import {answerCalls} from '../worker-calls'
import {format} from './format'
import {nameToRename, rename} from './rename'

answerCalls({format, nameToRename, rename} satisfies RewriteCalls)
