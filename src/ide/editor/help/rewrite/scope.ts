import type {Identifier, Node} from '@babel/types'

export interface Variable {
  /** `define({name})` has made it a definition, so the two are renamed as one. */
  isDefinition?: boolean
  /** It also names a property, whose uses cannot be found without types. */
  isProperty?: boolean
}

interface ScopeOptions {
  holdsVars?: boolean
  /** The body of a function or a `catch` cannot hide the parameters in the scope around it. */
  isBody?: boolean
  /** Whether `this.name` is a definition. Left out, it is as in the scope around. */
  thisHoldsDefinitions?: boolean
}

export class Scope {
  private readonly variables = new Map<string, Variable>()

  constructor(
    private readonly parent: Scope | undefined,
    private readonly options: ScopeOptions = {},
  ) {}

  get thisHoldsDefinitions(): boolean {
    return this.options.thisHoldsDefinitions ?? this.parent!.thisHoldsDefinitions
  }

  /** Where a `var` in this scope belongs. */
  get ofVars(): Scope {
    return this.options.holdsVars ? this : this.parent!.ofVars
  }

  declare(name: string, variable: Variable = {}): void {
    const isParameter = this.options.isBody && this.parent!.variables.has(name)
    if (!isParameter && !this.variables.has(name)) this.variables.set(name, variable)
  }

  declareAll(pattern: Node | null | undefined): void {
    const isProperty = pattern?.type === 'TSParameterProperty'
    for (const {name} of targetsIn(pattern)) this.declare(name, {isProperty})
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name)
  }
}

/** The names that a pattern gives values to. */
export function targetsIn(pattern: Node | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsIn)
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsIn)
    case 'ObjectProperty':
      return targetsIn(pattern.value)
    case 'AssignmentPattern':
      return targetsIn(pattern.left)
    case 'RestElement':
      return targetsIn(pattern.argument)
    case 'TSParameterProperty':
      return targetsIn(pattern.parameter)
    default:
      return []
  }
}
