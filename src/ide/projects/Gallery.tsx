import type {ReactNode} from 'react'
import {gallery, type Example} from '../../examples/gallery'

export default function Gallery({onChoose}: {onChoose(example: Example): void}): ReactNode {
  return (
    <ul>
      {gallery.map((example) => (
        <li key={example.folder}>
          <button onClick={() => onChoose(example)}>
            <img src={example.picture} alt="" />
            <strong>{example.name}</strong> <span className="muted">{example.summary}</span>
          </button>
        </li>
      ))}
    </ul>
  )
}
