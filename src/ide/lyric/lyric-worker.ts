import type {LanguageCalls} from '../editor/help/language-help'
import {answerCalls} from '../editor/help/worker-calls'
import {format} from './format'
import {lookUp, outline, suggest} from './names/look-up'
import {nameToRename, rename} from './names/rename'

answerCalls({lookUp, suggest, outline, format, nameToRename, rename} satisfies LanguageCalls)
