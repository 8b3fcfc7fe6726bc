import {useState, type ReactNode, type SubmitEvent} from 'react'
import {flushSync} from 'react-dom'
import {Dialog} from '../Dialog'

interface NameDialogProps {
  title: string
  verb: string
  initial: string
  /** Completes what was typed, as with a file's extension. */
  complete?(name: string): string
  problemWith?(name: string): string | undefined
  onName(name: string): void
  onClose(): void
  /** What stands below the form, given the name so far. */
  children?(name: string): ReactNode
}

export function NameDialog(props: NameDialogProps): ReactNode {
  const {title, verb, initial, complete, problemWith, onName, onClose, children} = props
  const [typed, setTyped] = useState(initial)
  const [problem, setProblem] = useState<string>()

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    const name = complete?.(typed.trim()) ?? typed.trim()
    const found = typed.trim() === '' ? 'Type a name.' : problemWith?.(name)
    if (found) return setProblem(found)
    // Closing gives the focus back, so it comes before whatever may want to move it.
    flushSync(onClose)
    onName(name)
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <form onSubmit={submit}>
        <input
          aria-label="Name"
          aria-invalid={problem !== undefined}
          value={typed}
          maxLength={200}
          spellCheck={false}
          onChange={({target}) => setTyped(target.value)}
        />
        {problem && (
          <p className="caution" role="alert">
            {problem}
          </p>
        )}
        <button className="primary">{verb}</button>
      </form>
      {children?.(typed.trim())}
    </Dialog>
  )
}
