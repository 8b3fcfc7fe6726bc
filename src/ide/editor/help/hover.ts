import {Prec, StateEffect, type Extension} from '@codemirror/state'
import {closeHoverTooltips, EditorView, hasHoverTooltips, hoverTooltip} from '@codemirror/view'
import {keymap, showTooltip, type Tooltip} from '@codemirror/view'
import {helpCard} from './help-card'
import {lookUpAt} from './language-help'
import {lookUpHere} from './look-up-here'
import type {Found} from './names/help'
import {passingField} from './passing-field'

const setHelp = StateEffect.define<Tooltip | null>()

/** Help that was asked for by key or menu. It stays until the next edit or move. */
const askedHelp = passingField(setHelp)

export const hoverHelp: Extension = [
  askedHelp,
  showTooltip.from(askedHelp),
  hoverTooltip(
    async ({state}, position) => {
      const found = await lookUpAt(state, position).catch(() => undefined)
      return found ? tooltipOf(found) : null
    },
    {hideOnChange: true},
  ),
  Prec.highest(keymap.of([{key: 'Escape', run: closeHelp}])),
]

export async function showHelp(view: EditorView): Promise<void> {
  const found = await lookUpHere(
    view,
    'For help, put the cursor on a built-in, a definition or a variable.',
  )
  if (!found) return
  const {usage, summary = ''} = found.help
  const spoken = EditorView.announce.of(`${usage}. ${summary}`)
  view.dispatch({effects: [setHelp.of(tooltipOf(found)), spoken], scrollIntoView: true})
}

/** Leaves the key to others, so that one Escape closes everything. */
export function closeHelp(view: EditorView): boolean {
  if (view.state.field(askedHelp) || hasHoverTooltips(view.state)) {
    view.dispatch({effects: [setHelp.of(null), closeHoverTooltips]})
  }
  return false
}

function tooltipOf({from, to, help}: Found): Tooltip {
  return {pos: from, end: to, above: true, create: () => ({dom: helpCard(help)})}
}
