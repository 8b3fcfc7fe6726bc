// The names that the compiler adds to a program.

export const HOOKS = 'verse$hooks'
export const GUARD = 'verse$guard'
export const TURNS_LEFT = 'verse$turnsLeft'
export const CALLS = 'verse$calls'
export const IS_ROUTINE = 'verse$isRoutine'

export function cellName(name: string): string {
  return `${name}$verse`
}

/** Matches the names above, which a program's own local variables must be kept from. */
export const OUR_NAMES = /verse\$|\$verse/

const CELL_ACCESS = /\(0 ?, ([^\s(]+)\$verse\.\w+\)|\$verse\.\w+/g

/** Turns `items$verse.value is not iterable`, from the JavaScript engine, into the user's terms. */
export function withoutOurNames(message: string): string {
  return message
    .replace(CELL_ACCESS, '$1')
    .replaceAll(`${HOOKS}.self(...)`, 'this')
    .replace(/verse\$\w+(\.\w+)?(\(\.\.\.\))?/g, 'the value')
}
