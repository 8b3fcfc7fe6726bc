import {lazy, Suspense, useEffect, useRef, useState, type ReactNode} from 'react'
import {usePart} from '../observable'
import type {Session} from '../session/session'
import type {Workbench} from '../workbench/workbench'

const ProjectMenu = lazy(() => import('../projects/ProjectMenu'))

interface ProjectButtonProps {
  workbench: Workbench
  session: Session
}

export function ProjectButton({workbench, session}: ProjectButtonProps): ReactNode {
  const name = usePart(session.project, (project) => project.name)
  const button = useRef<HTMLButtonElement>(null)
  const [isOpen, setOpen] = useState(false)
  useEffect(() => void (document.title = `${name} · Verse`), [name])

  return (
    <div className="project">
      <button
        ref={button}
        aria-label={`Project: ${name}`}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <span>{name}</span>
      </button>
      {isOpen && (
        <Suspense>
          <ProjectMenu workbench={workbench} openerRef={button} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </div>
  )
}
