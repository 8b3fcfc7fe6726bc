import type {ReactNode} from 'react'
import {useObservable} from '../observable'
import './notice-bar.css'
import type {Notices} from './notices'

export function NoticeBar({notices}: {notices: Notices}): ReactNode {
  return useObservable(notices).map(({topic, text, actions = [], isLasting}) => (
    <div key={topic} className="notice-bar" role="alert">
      <p>{text}</p>
      <div>
        {actions.map(({label, act}) => (
          <button key={label} onClick={act}>
            {label}
          </button>
        ))}
        {!isLasting && <button onClick={() => notices.hide(topic)}>Dismiss</button>}
      </div>
    </div>
  ))
}
