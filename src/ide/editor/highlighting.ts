import {typescriptLanguage} from '@codemirror/lang-javascript'
import {HighlightStyle, syntaxHighlighting} from '@codemirror/language'
import type {Extension} from '@codemirror/state'
import {tags} from '@lezer/highlight'

const colours = HighlightStyle.define([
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

/** Any file may have types in it. */
export const highlighting: Extension = [typescriptLanguage, syntaxHighlighting(colours)]
