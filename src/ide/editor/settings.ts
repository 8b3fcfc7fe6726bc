import {Notes} from '../../storage/notes'
import {Observable} from '../observable'

export interface Settings {
  /** In pixels, at the browser's usual font size. */
  textSize: number
  suggests: boolean
  vim: boolean
}

export const TEXT_SIZES = [11, 12, 13, 14, 16, 18, 20, 24, 28, 32]
export const DEFAULT_SETTINGS: Settings = {textSize: 14, suggests: true, vim: false}

const VERSION = 1
const notes = new Notes('localStorage', 'verse/settings/')

/** Whatever is missing, damaged or from a newer Verse has its default. */
export function readSettings(stored: unknown): Settings {
  const {version, textSize, suggests, vim} = Object(stored) as Record<string, unknown>
  if (version !== VERSION) return DEFAULT_SETTINGS
  return {
    textSize: TEXT_SIZES.find((size) => size === textSize) ?? DEFAULT_SETTINGS.textSize,
    suggests: suggests !== false,
    vim: vim === true,
  }
}

/** One for the browser, not for a project. */
export const settings = new Observable(readSettings(notes.read('editor')))

/** Returns whether the change will outlast the page. */
export function changeSettings(changes: Partial<Settings>): boolean {
  settings.update(changes)
  const isFromNewer = Object(notes.read('editor')).version > VERSION
  return !isFromNewer && notes.write('editor', {version: VERSION, ...settings.get()})
}

/** Keeps the page's text size, and the settings, in step with this tab and others. */
export function applySettings(): () => void {
  const setSize = () => {
    const font = `${settings.get().textSize / 16}rem / 1.6 var(--mono)`
    document.documentElement.style.setProperty('--code-font', font)
  }
  const reread = ({key}: StorageEvent) => {
    if (key === 'verse/settings/editor') settings.update(readSettings(notes.read('editor')))
  }
  setSize()
  const stop = settings.subscribe(setSize)
  addEventListener('storage', reread)
  return () => {
    stop()
    removeEventListener('storage', reread)
  }
}
