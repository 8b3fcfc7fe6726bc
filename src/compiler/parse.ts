import {packages, transformFromAst} from '@babel/standalone'
import type {File, Node} from '@babel/types'
import {t} from './babel'
import {hasPosition, NO_MODULES, Refusal} from './syntax-problem'

const PRIMITIVES = /^(string|number|boolean|bigint|unknown|any)$/

/** Parses JavaScript, or failing that TypeScript, so code that is both keeps JavaScript's meaning. */
export function parse(text: string): File {
  let asJavaScript: File
  try {
    asJavaScript = parseWith(text, false)
  } catch (error) {
    return parseTypeScript(text, error)
  }
  if (!/\w<\w.*>\(/.test(text) || !hasTypeArguments(asJavaScript)) return asJavaScript
  try {
    return parseWith(text, true)
  } catch {
    return asJavaScript
  }
}

/** Leaves plain JavaScript, on the same lines. A statement may become none, or several. */
export function stripTypes(file: File): void {
  if (!file.extra?.isTypeScript) return
  const [statement] = file.program.body
  if (t.isImportOrExportDeclaration(statement) || t.isTSImportEqualsDeclaration(statement)) {
    throw new Refusal(NO_MODULES.message, statement.start!, NO_MODULES.hint)
  }
  transformFromAst(file, undefined, {
    plugins: [['transform-typescript', {allowDeclareFields: true}]],
    sourceType: 'script',
    cloneInputAst: false,
    code: false,
  })
  // Babel would otherwise go on using the scopes that it found before.
  packages.traverse.default.cache.clear()
}

function parseTypeScript(text: string, asJavaScript: unknown): File {
  if (!hasPosition(asJavaScript)) throw asJavaScript
  try {
    return parseWith(text, true)
  } catch (error) {
    // The language in which the parser got further is the one that was meant.
    throw hasPosition(error) && error.pos > asJavaScript.pos ? error : asJavaScript
  }
}

/** As a sloppy script, as programs for the original Verse were. The output is strict. */
function parseWith(text: string, isTypeScript: boolean): File {
  const file = packages.parser.parse(text, {
    sourceType: 'script',
    attachComment: false,
    plugins: isTypeScript ? ['typescript'] : [],
    // For the members of a namespace.
    allowImportExportEverywhere: isTypeScript,
  })
  return Object.assign(file, {extra: {isTypeScript}})
}

/** To JavaScript, `new Set<Point>(all)` and `first<number>(all)` are each two comparisons. */
function hasTypeArguments(file: File): boolean {
  let isFound = false
  t.traverseFast(file, (node) => {
    if (!t.isBinaryExpression(node, {operator: '<'}) || node.left.end! + 1 !== node.right.start)
      return
    isFound ||=
      isBareNew(node.left) || (t.isIdentifier(node.right) && PRIMITIVES.test(node.right.name))
  })
  return isFound
}

function isBareNew(node: Node): boolean {
  return t.isNewExpression(node) && node.end === node.callee.end
}
