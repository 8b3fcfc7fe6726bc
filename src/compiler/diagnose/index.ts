import {Marker} from '../../runtime/marker'
import type {Problem} from '../../runtime/problem'
import type {SourceFile} from '../build'
import {unbalancedBracket} from './brackets'
import {strayCharacter} from './characters'
import {misshapenDefinition} from './definitions'
import {sceneOf} from './scene'
import {misplacedWaiting} from './waiting'
import {strayWord} from './words'

/** The surest come first. */
const DIAGNOSES = [
  strayCharacter,
  strayWord,
  misplacedWaiting,
  unbalancedBracket,
  misshapenDefinition,
]

/** Names the mistake behind a syntax error at `position`, if it is a well-known one. */
export function diagnose({name, text}: SourceFile, position: number): Problem | undefined {
  const scene = sceneOf(text, position)
  const marker = new Marker(text, {file: name, line: 1, column: 0})
  for (const attempt of DIAGNOSES) {
    const found = attempt(scene)
    if (!found) continue
    const {message, hint, fix} = found
    return {message, hint, ...marker.mark(found), fix: fix && marker.fix(fix.label, fix.patches)}
  }
  return undefined
}
