import {redo, toggleComment, undo} from '@codemirror/commands'
import {gotoLine, openSearchPanel} from '@codemirror/search'
import type {Extension} from '@codemirror/state'
import type {EditorView} from '@codemirror/view'
import type {EditorCommand} from '../commands'
import {completion} from './completion'
import {followSettings} from './follow-settings'
import {formatFile} from './format-file'
import {clickToDefinition, goBack, goToDefinition} from './go-to-definition'
import './help.css'
import {hoverHelp, showHelp} from './hover'
import {languageHelp} from './language-help'
import {linkedEdits} from './linked-edits'
import {messages, say} from './message'
import {renamePanel, startRename} from './rename-panel'

export const commands: Record<EditorCommand, (view: EditorView) => unknown> = {
  evaluate,
  find: openSearchPanel,
  format: formatFile,
  rename: startRename,
  help: showHelp,
  definition: goToDefinition,
  back: goBack,
  line: gotoLine,
  comment: toggleComment,
  undo,
  redo,
  focus: (view) => view.focus(),
}

export const help: Extension = [
  messages,
  completion,
  hoverHelp,
  clickToDefinition,
  renamePanel,
  linkedEdits,
  followSettings,
]

function evaluate(view: EditorView): unknown {
  const language = view.state.facet(languageHelp)
  if (language.evaluate) return language.evaluate(view)
  return say(view, 'This key is for Lyric. To see a value here, end its line with //?')
}
