import {StateField, type StateEffectType} from '@codemirror/state'

/** Holds what `set` last gave it, until the next edit or move of the cursor. */
export function passingField<Value>(set: StateEffectType<Value | null>): StateField<Value | null> {
  return StateField.define<Value | null>({
    create: () => null,
    update(value, {effects, docChanged, selection}) {
      const effect = effects.findLast((candidate) => candidate.is(set))
      if (effect) return effect.value
      return docChanged || selection ? null : value
    },
  })
}
