import {useState, type ReactNode} from 'react'

interface SimulationsProps {
  /** The tests that call `simulate`. */
  names: string[]
  onChoose(name: string): void
}

export function Simulations({names, onChoose}: SimulationsProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  if (names.length === 0) return null
  return (
    <details
      className="simulations"
      open={isOpen}
      onToggle={({currentTarget}) => setOpen(currentTarget.open)}
    >
      <summary>Step through a simulation on the timeline</summary>
      <ul>
        {isOpen &&
          names.map((name) => (
            <li key={name}>
              <button onClick={() => onChoose(name)}>{name}</button>
            </li>
          ))}
      </ul>
    </details>
  )
}
