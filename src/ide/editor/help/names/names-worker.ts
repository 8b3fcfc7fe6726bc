import type {NamesCalls} from '../javascript-help'
import {answerCalls} from '../worker-calls'
import {lookUp} from './look-up'
import {outline} from './outline'
import {suggest} from './suggest'

answerCalls({lookUp, outline, suggest} satisfies NamesCalls)
