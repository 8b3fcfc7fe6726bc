import {useId, useLayoutEffect, useRef, type ReactNode} from 'react'
import './dialog.css'

interface DialogProps {
  title: string
  size?: 'wide' | 'bar'
  onClose(): void
  children: ReactNode
}

/** A modal dialog. The browser traps the focus, closes it on Escape, and gives the focus back. */
export function Dialog({title, size, onClose, children}: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const titleId = useId()

  useLayoutEffect(() => {
    const element = dialog.current!
    element.showModal()
    element.querySelector('input')?.select()
    return () => element.close()
  }, [])

  return (
    <dialog
      ref={dialog}
      className="dialog"
      data-size={size}
      aria-labelledby={titleId}
      onCancel={onClose}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      <button className="dialog-close" aria-label="Close" onClick={onClose}>
        ✕
      </button>
    </dialog>
  )
}
