import {typescriptLanguage} from '@codemirror/lang-javascript'
import {HighlightStyle, syntaxHighlighting} from '@codemirror/language'
import type {Extension} from '@codemirror/state'
import {tags} from '@lezer/highlight'

const style = HighlightStyle.define([
  {tag: [tags.keyword, tags.self], color: 'var(--keyword)'},
  {tag: [tags.string, tags.regexp], color: 'var(--string)'},
  {tag: [tags.number, tags.bool, tags.null, tags.typeName], color: 'var(--number)'},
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

export const colours: Extension = syntaxHighlighting(style)

/** Any JavaScript file may have types in it. */
export const javascript: Extension = typescriptLanguage
