import type {File, Identifier, Node} from '@babel/types'
import {WHOLE_NAME} from '../cursor'
import {enter, TYPE} from './enter'
import {Scope, targetsIn, type Variable} from './scope'

/** A place where a variable or a definition is named. */
export interface Mention {
  name: string
  from: number
  /** Nothing for a name that the whole program shares. */
  variable?: Variable
  /** It makes a definition, or assigns to the name. */
  givesValue?: boolean
  /** Which half of a shorthand, as in `{greet}`, this is. */
  half?: 'key' | 'value'
}

/** A mention's variable is not known until all declarations have been seen. */
interface Use {
  mention: Mention
  scope?: Scope
  isType?: boolean
  /** It is `greet` in `define({greet})`. */
  isDefinition?: boolean
}

const HOLDS_TYPE_NAME =
  /^TS(TypeReference|ExpressionWithTypeArguments|InterfaceHeritage|ClassImplements|TypeParameter|InterfaceDeclaration|TypeAliasDeclaration)$/

/** Every mention in a file. Two texts that differ only in their names give them in the same order. */
export function mentionsIn({program}: File): Mention[] {
  const finder = new Finder()
  finder.visit(program, new Scope(undefined, {holdsVars: true, thisHoldsDefinitions: true}))
  for (const {mention, scope, isType, isDefinition} of finder.uses) {
    mention.variable = (isType && scope?.find(TYPE + mention.name)) || scope?.find(mention.name)
    if (isDefinition && mention.variable) mention.variable.isDefinition = true
  }
  return finder.uses.map(({mention}) =>
    mention.variable?.isDefinition ? {...mention, variable: undefined, givesValue: true} : mention,
  )
}

class Finder {
  readonly uses: Use[] = []

  // What a node's ancestors have found out about it.
  private readonly assigned = new Set<Node>()
  private readonly shorthandValues = new Set<Node>()
  /** The members of `define({…})`, and their values. */
  private readonly definitions = new Set<Node>()
  /** The properties in `const {greet} = this`. */
  private readonly takenFromProgram = new Set<Node>()

  visit(node: Node, outer: Scope): void {
    this.noteChildren(node, outer)
    const inner = enter(node, outer, this.definitions.has(node))
    for (const [key, value] of Object.entries(node)) {
      if (key.endsWith('omments')) continue
      for (const child of Array.isArray(value) ? value : [value]) {
        if (typeof child?.type !== 'string') continue
        if (isLabel(node, key, child)) this.visitLabel(node, child, outer)
        else if (child.type === 'Identifier') this.visitName(node, child, scopeOf(key))
        else this.visit(child, scopeOf(key))
      }
    }

    function scopeOf(key: string): Scope {
      const isDeclaredOutside = key === 'id' && !node.type.endsWith('Expression')
      return isDeclaredOutside || key === 'key' || key === 'discriminant' ? outer : inner
    }
  }

  private visitName(parent: Node, node: Identifier, scope: Scope): void {
    const isShorthand = this.shorthandValues.has(node)
    const isDefinition = isShorthand && this.definitions.has(parent)
    const half = isShorthand && !isDefinition ? 'value' : undefined
    this.uses.push({
      mention: {name: node.name, from: node.start!, givesValue: this.assigned.has(node), half},
      scope,
      isType: HOLDS_TYPE_NAME.test(parent.type),
      isDefinition,
    })
    // Its type may mention more.
    this.visit(node, scope)
  }

  /** A key or a property is a mention only if it stands for a definition. */
  private visitLabel(parent: Node, label: Node, scope: Scope): void {
    const isQuoted = label.type === 'StringLiteral'
    const name = isQuoted ? label.value : label.type === 'Identifier' ? label.name : ''
    if (!WHOLE_NAME.test(name)) return
    const mention = {name, from: label.start! + (isQuoted ? 1 : 0)}
    const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand

    if (this.definitions.has(parent) && 'key' in parent) {
      if (!isShorthand) this.uses.push({mention: {...mention, givesValue: true}})
    } else if (this.takenFromProgram.has(parent)) {
      this.uses.push({mention: {...mention, half: isShorthand ? 'key' : undefined}})
    } else if ('object' in parent && isProgram(parent.object, scope)) {
      this.uses.push({mention: {...mention, givesValue: this.assigned.has(parent)}})
    }
  }

  private noteChildren(node: Node, scope: Scope): void {
    switch (node.type) {
      case 'CallExpression': {
        const object = withoutTypes(node.arguments[0])
        const isDefine = node.callee.type === 'Identifier' && node.callee.name === 'define'
        if (!isDefine || object?.type !== 'ObjectExpression') return
        for (const member of object.properties) {
          this.definitions.add(member)
          if (member.type === 'ObjectProperty') this.definitions.add(withoutTypes(member.value)!)
        }
        return
      }
      case 'ObjectProperty': {
        const {shorthand, value} = node
        if (shorthand)
          this.shorthandValues.add(value.type === 'AssignmentPattern' ? value.left : value)
        return
      }
      case 'VariableDeclarator':
        return this.notePattern(node.id, node.init, scope)
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        for (const target of [node.left, ...targetsIn(node.left)]) this.assigned.add(target)
        if (node.type === 'AssignmentExpression') this.notePattern(node.left, node.right, scope)
    }
  }

  private notePattern(pattern: Node, value: Node | null | undefined, scope: Scope): void {
    if (pattern.type !== 'ObjectPattern' || !isProgram(value, scope)) return
    for (const property of pattern.properties) this.takenFromProgram.add(property)
  }
}

/** Whether `child` is a fixed word, such as a key or a property, and not a variable. */
function isLabel(parent: Node, key: string, child: Node): boolean {
  if (key === 'key' || key === 'property') {
    return !('computed' in parent && parent.computed) || child.type === 'StringLiteral'
  }
  if (parent.type === 'TSQualifiedName') return key === 'right'
  return key === 'label' || key === 'meta' || parent.type === 'PrivateName'
}

/** Whether `node` is the object that holds the definitions. */
function isProgram(node: Node | null | undefined, scope: Scope): boolean {
  const value = withoutTypes(node)
  if (value?.type === 'ThisExpression') return scope.thisHoldsDefinitions
  return value?.type === 'Identifier' && value.name === 'globalThis'
}

function withoutTypes(node: Node | null | undefined): Node | null | undefined {
  const isTyped = node?.type.startsWith('TS') && 'expression' in node
  return isTyped ? withoutTypes(node.expression as Node) : node
}
