import {flushSync} from 'react-dom'
import {isLyricFile} from '../../sandbox'
import {javascriptHelp} from '../editor/help/javascript-help'
import {withEditorLineEnds} from '../editor/open-files'
import {openProject} from '../projects/project-actions'
import type {Session} from '../session/session'
import type {Workbench} from '../workbench/workbench'
import type {Entry, Page} from './entry'

export function fileEntries(session: Session): Entry[] {
  return session.files.map(({name}) => ({
    kind: 'File',
    label: name,
    act() {
      session.fileName.set(name)
      session.commandEditor('focus')
    },
  }))
}

export async function projectEntries(workbench: Workbench): Promise<Entry[]> {
  const openId = workbench.session.get().stored.id
  return (await workbench.shelf.list())
    .filter((listing) => 'project' in listing)
    .filter(({id, project}) => id !== openId && project.deletedAt === undefined)
    .map(({id, project}) => ({
      kind: 'Project',
      label: project.name,
      act: () => openProject(workbench, id),
    }))
}

export async function definitionEntries({files}: Session, page: Page): Promise<Entry[]> {
  const languages = [javascriptHelp]
  if (files.some(isLyricFile)) languages.push((await import('../lyric/help')).lyricHelp)
  const outlines = languages.map(({owns, ask}) => {
    const own = withEditorLineEnds(files.filter(owns))
    return own.length > 0 ? ask('outline', own) : []
  })
  return (await Promise.all(outlines)).flat().map(({name, location}) => ({
    kind: 'Definition',
    label: name,
    detail: `${location.file}:${location.line}`,
    act: () => page.reveal(location),
  }))
}

/** The manual's pages, their sections, and the entries of the reference. */
export async function docsEntries({docsRequest}: Workbench, page: Page): Promise<Entry[]> {
  const {pages} = await import('../docs/manual')
  return pages.flatMap(({name, title: pageTitle, sections}) =>
    sections.map(({title, anchor, entry}, index) => ({
      kind: 'Docs',
      label: entry?.name ?? title,
      detail: entry?.usage ?? (index === 0 ? undefined : pageTitle),
      act() {
        // A heading can be scrolled to only once it is in view.
        flushSync(() => page.show('docs'))
        docsRequest.set({page: name, anchor: index === 0 ? undefined : anchor})
      },
    })),
  )
}
