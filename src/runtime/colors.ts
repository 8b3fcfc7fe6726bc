import {kind} from './builtin'

/** Chosen to be readable on the dark screen. Programs' pictures depend on these, so they stay as they are. */
const NAMED: Record<string, number> = {
  black: 0x000000,
  gray: 0x8b90a0,
  grey: 0x8b90a0,
  white: 0xffffff,
  red: 0xff6b6b,
  orange: 0xffa24d,
  yellow: 0xffdf5e,
  green: 0x5fd67f,
  cyan: 0x5fd7e6,
  blue: 0x6c9dff,
  purple: 0xb88cff,
  pink: 0xff92c8,
  brown: 0xb5835a,
}

export const COLOR_NAMES = Object.keys(NAMED).filter((name) => name !== 'grey')

/** A colour as 0xRRGGBB, or nothing if `value` is not one. */
export function rgbOf(value: unknown): number | undefined {
  if (typeof value !== 'string') return undefined
  if (Object.hasOwn(NAMED, value)) return NAMED[value]
  if (!/^#([\da-f]{3}){1,2}$/i.test(value)) return undefined
  return parseInt(value.length === 4 ? value.slice(1).replace(/./g, '$&$&') : value.slice(1), 16)
}

export const aColor = kind<string>(
  `a colour (${COLOR_NAMES.join(', ')}, or one like '#3fa7d6')`,
  (value) => rgbOf(value) !== undefined,
)
