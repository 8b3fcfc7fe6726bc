import {EditorState} from '@codemirror/state'
import {keymap} from '@codemirror/view'
import {expect, test} from 'vitest'
import {editorExtensions} from '../../src/ide/editor/extensions'
import {fullExtensions} from '../../src/ide/editor/full-extensions'
import {lateExtensions} from '../../src/ide/editor/late-extensions'

const state = EditorState.create({extensions: [editorExtensions, lateExtensions(), fullExtensions]})

test.each(['mac', 'win', 'linux', 'key'])(
  'no shortcut for %s has Alt and a character',
  (system) => {
    const shortcuts = state
      .facet(keymap)
      .flat()
      .flatMap((binding) => binding[system] ?? binding.key ?? [])
    const keysWithAlt = shortcuts
      .filter((name) => /\balt-/i.test(name))
      .map((name) => name.split(/-(?!$)/).at(-1))
    expect(keysWithAlt).toContain('ArrowUp')
    expect(keysWithAlt.filter((key) => !/^(Arrow\w+|Backspace|Delete|Enter)$/.test(key))).toEqual(
      [],
    )
  },
)
