import {useEffect, useMemo, useState, type ReactNode} from 'react'
import type {Project} from '../../storage/records'
import {DAYS_IN_BIN, type Listing, type Shelf} from '../../storage/shelf'
import {Dialog} from '../Dialog'
import {timeText} from '../time-text'
import type {Workbench} from '../workbench/workbench'
import {openProject} from './project-actions'

interface ProjectsDialogProps {
  workbench: Workbench
  onClose(): void
}

export function ProjectsDialog({workbench, onClose}: ProjectsDialogProps): ReactNode {
  const [listings, setListings] = useState<Listing[]>()
  const [query, setQuery] = useState('')
  useEffect(() => void listAndEmptyBin(workbench.shelf).then(setListings), [workbench])
  const found = useMemo(() => search(listings ?? [], query), [listings, query])
  const currentId = workbench.session.get().stored.id

  function open(id: string | undefined): void {
    if (id === undefined) return
    onClose()
    void openProject(workbench, id)
  }

  return (
    <Dialog title="Projects" onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          open(found[0]?.id)
        }}
      >
        <input
          type="search"
          aria-label="Search projects"
          placeholder="Search names and code"
          value={query}
          onChange={({target}) => setQuery(target.value)}
        />
      </form>
      <ul className="choices">
        {found.map(({id, project: {name, updatedAt, deletedAt}}) => (
          <li key={id}>
            <button className="choice" aria-current={id === currentId} onClick={() => open(id)}>
              {deletedAt === undefined ? <span>{name}</span> : <s>{name}</s>}{' '}
              <span className="muted">
                {deletedAt === undefined ? timeText(updatedAt) : 'Deleted. Open to restore'}
              </span>
            </button>
          </li>
        ))}
        {listings?.map(
          (listing) =>
            'problem' in listing && (
              <li key={listing.id} className="choice caution">
                A project {listing.problem}, and is left untouched ({listing.id}).
              </li>
            ),
        )}
      </ul>
      {listings && found.length === 0 && <p className="muted">No project matches.</p>}
    </Dialog>
  )
}

async function listAndEmptyBin(shelf: Shelf): Promise<Listing[]> {
  const cutoff = Date.now() - DAYS_IN_BIN * 86_400_000
  const isExpired = (listing: Listing) =>
    'project' in listing && (listing.project.deletedAt ?? Infinity) < cutoff
  const listings = await shelf.list()
  void Promise.allSettled(listings.filter(isExpired).map(({id}) => shelf.destroy(id)))
  return listings.filter((listing) => !isExpired(listing))
}

/** Matches by name come before matches in the code, and deleted projects come last. */
function search(listings: Listing[], query: string): {id: string; project: Project}[] {
  const matches = (text: string) => text.toLowerCase().includes(query.trim().toLowerCase())
  const rank = ({name, deletedAt}: Project) =>
    (deletedAt === undefined ? 0 : 2) + (matches(name) ? 0 : 1)
  return listings
    .filter((listing) => 'project' in listing)
    .filter(({project}) => matches(project.name) || project.files.some(({text}) => matches(text)))
    .toSorted((a, b) => rank(a.project) - rank(b.project))
}
