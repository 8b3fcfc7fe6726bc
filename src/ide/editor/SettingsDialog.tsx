import {useState, type ReactNode} from 'react'
import {Dialog} from '../Dialog'
import {useObservable} from '../observable'
import {changeSettings, DEFAULT_SETTINGS, settings, TEXT_SIZES, type Settings} from './settings'
import './settings-dialog.css'

export function SettingsDialog({onClose}: {onClose(): void}): ReactNode {
  const {textSize, suggests, vim} = useObservable(settings)
  const [isKept, setKept] = useState(true)
  const change = (changes: Partial<Settings>) => setKept(changeSettings(changes))

  return (
    <Dialog title="Editor settings" onClose={onClose}>
      <div className="settings">
        <label>
          Text size
          <select value={textSize} onChange={({target}) => change({textSize: +target.value})}>
            {TEXT_SIZES.map((size) => (
              <option key={size} value={size}>
                {size === DEFAULT_SETTINGS.textSize ? `${size} (usual)` : size}
              </option>
            ))}
          </select>
        </label>
        <label>
          Suggest names while typing
          <input
            type="checkbox"
            checked={suggests}
            onChange={({target}) => change({suggests: target.checked})}
          />
        </label>
        <label>
          Vim keys
          <input
            type="checkbox"
            checked={vim}
            onChange={({target}) => change({vim: target.checked})}
          />
        </label>
      </div>
      <p className="muted">To leave the editor by keyboard, press Escape and then Tab.</p>
      {!isKept && (
        <p className="caution" role="alert">
          These settings could not be saved, so they last until this tab is closed.
        </p>
      )}
    </Dialog>
  )
}
