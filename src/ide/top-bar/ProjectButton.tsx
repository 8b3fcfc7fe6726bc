import {useEffect, useRef, useState, type ReactNode} from 'react'
import {Dialog} from '../Dialog'
import {lazyPart} from '../lazy-part'
import {usePart} from '../observable'
import type {ProjectMenuProps} from '../projects/ProjectMenu'
import type {Session} from '../session/session'
import type {Workbench} from '../workbench/workbench'

const ProjectMenu = lazyPart<ProjectMenuProps>({
  name: 'The menu',
  load: () => import('../projects/ProjectMenu'),
  standIn: ({onClose}, failure) =>
    failure && (
      <Dialog title="Project" onClose={onClose}>
        {failure}
      </Dialog>
    ),
})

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
        <ProjectMenu workbench={workbench} openerRef={button} onClose={() => setOpen(false)} />
      )}
    </div>
  )
}
