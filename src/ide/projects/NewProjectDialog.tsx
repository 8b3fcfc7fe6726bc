import type {ReactNode} from 'react'
import {lazyPart} from '../lazy-part'
import type {Workbench} from '../workbench/workbench'
import {NameDialog} from './NameDialog'
import './new-project.css'
import {createFromExample, createProject} from './project-actions'

// It carries the text of every example, and the name can be typed without waiting for that.
const Gallery = lazyPart({name: 'The examples', load: () => import('./Gallery')})

const UNTITLED = 'Untitled'

interface NewProjectDialogProps {
  workbench: Workbench
  onClose(): void
}

export function NewProjectDialog({workbench, onClose}: NewProjectDialogProps): ReactNode {
  return (
    <NameDialog
      title="New project"
      verb="Create"
      initial={UNTITLED}
      onName={(name) => createProject(workbench, name)}
      onClose={onClose}
    >
      {(typed) => (
        <section className="gallery">
          <h3>Or start from an example</h3>

          <Gallery
            onChoose={({name, files}) => {
              const isNamed = typed !== '' && typed !== UNTITLED
              onClose()
              void createFromExample(workbench, {name: isNamed ? typed : name, files})
            }}
          />
        </section>
      )}
    </NameDialog>
  )
}
