import {closeBrackets, closeBracketsKeymap} from '@codemirror/autocomplete'
import {indentWithTab} from '@codemirror/commands'
import {javascriptLanguage} from '@codemirror/lang-javascript'
import {bracketMatching, HighlightStyle, indentOnInput} from '@codemirror/language'
import {syntaxHighlighting} from '@codemirror/language'
import {EditorState, Prec, type Extension} from '@codemirror/state'
import {EditorView, highlightActiveLine, highlightActiveLineGutter} from '@codemirror/view'
import {keymap, lineNumbers} from '@codemirror/view'
import {tags} from '@lezer/highlight'
import {minimalSetup} from 'codemirror'
import {lateExtensions} from './late-extensions'
import {stepOverClosers} from './step-over-closers'

const colours = HighlightStyle.define([
  {tag: [tags.keyword, tags.self], color: 'var(--keyword)'},
  {tag: [tags.string, tags.regexp], color: 'var(--string)'},
  {tag: [tags.number, tags.bool, tags.null], color: 'var(--number)'},
  {tag: tags.comment, color: 'var(--muted)'},
  {
    tag: [
      tags.definition(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
      tags.definition(tags.className),
    ],
    color: 'var(--definition)',
  },
])

export const highlighting: Extension = [javascriptLanguage, syntaxHighlighting(colours)]

export const editorExtensions: Extension = [
  minimalSetup,
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlighting,
  indentOnInput(),
  bracketMatching(),
  stepOverClosers,
  closeBrackets(),
  lateExtensions,
  EditorState.allowMultipleSelections.of(true),
  Prec.high(keymap.of(closeBracketsKeymap)),
  keymap.of([indentWithTab]),
  EditorView.contentAttributes.of({'aria-label': 'Code'}),
]
