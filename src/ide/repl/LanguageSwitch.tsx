import {useEffect, useState, type ReactNode} from 'react'
import {isLyricFile} from '../../sandbox'
import {JAVASCRIPT} from './javascript'
import type {Language} from './language'
import {unfetched, type Repl} from './repl'

type Name = Language['name']

const NAMES: Name[] = ['JavaScript', 'Lyric']

let lyric: Language | undefined

/** The language of the field, and how to choose another. It is unset while Lyric is fetched. */
export function useLanguage(repl: Repl): [Language | undefined, (name: Name) => void] {
  const [language, setLanguage] = useState(startsInLyric(repl) ? lyric : JAVASCRIPT)
  useEffect(() => {
    if (!language) void fetchLyric(repl).then((fetched) => setLanguage((now) => now ?? fetched))
  }, [repl, language])
  const choose = (name: Name) => setLanguage(name === 'Lyric' ? lyric : JAVASCRIPT)
  return [language, choose]
}

/** If that fails, it says so and gives JavaScript. */
async function fetchLyric({transcript}: Repl): Promise<Language> {
  try {
    return (lyric = (await import('./lyric')).LYRIC)
  } catch {
    transcript.add({kind: 'problem', problem: unfetched('Lyric')})
    return JAVASCRIPT
  }
}

/** As the last entry was, or else as the file in the editor is. */
function startsInLyric({history, session}: Repl): boolean {
  const last = history.entries.at(-1)
  return last ? last.language === 'Lyric' : isLyricFile({name: session.fileName.get()})
}

interface LanguageSwitchProps {
  chosen: Name | undefined
  onChoose(name: Name): void
  /** One was chosen by pointer, so the field should have the keyboard. */
  onPointed(): void
}

export function LanguageSwitch({chosen, onChoose, onPointed}: LanguageSwitchProps): ReactNode {
  return (
    <div className="repl-languages" role="radiogroup" aria-label="Language">
      {NAMES.map((name) => (
        <label key={name}>
          <input
            type="radio"
            name="repl-language"
            checked={name === chosen}
            onChange={() => onChoose(name)}
            onClick={({currentTarget}) => currentTarget.matches(':focus-visible') || onPointed()}
          />
          {name}
        </label>
      ))}
    </div>
  )
}
