import {charactersIn, isSameFiles} from './merge'
import type {ProjectFile} from './project-source'
import {keys, readIfPossible, versioned, versionSchema, type Version} from './records'
import type {Channels} from './shared-record'
import {thin, type Outline} from './thinning'

export type Reason = 'editing' | 'green' | 'deletion' | 'import' | 'restore' | 'disk'

/** The earlier versions of one project's code. Each is a record of its own that never changes. */
export class History {
  /** Versions stay here until they are written, so they are there even if storage is not. */
  private readonly unwritten = new Map<string, Version>()
  private last?: Version

  constructor(
    private readonly projectId: string,
    private readonly channels: Channels,
  ) {}

  keep(reason: Reason, files: ProjectFile[]): void {
    const {last} = this
    const isRepeat = last && isSameFiles(last.files, files)
    if (charactersIn(files) === 0 || (isRepeat && (reason === 'editing' || reason === last.reason)))
      return
    this.last = {at: Math.max(Date.now(), (last?.at ?? 0) + 1), reason, files}
    this.add([this.last])
  }

  add(versions: Version[]): void {
    for (const version of versions) this.unwritten.set(this.keyOf(version), version)
    this.channels.outbox.post(this.prefix, () => this.write())
  }

  /** Newest first. Of versions in a row with the same code, only the newest is listed. */
  async list(): Promise<Version[]> {
    const versions = [...this.unwritten.values()]
    const {database} = this.channels
    for (const key of await database.keysUnder(this.prefix).catch(() => [])) {
      const version = readIfPossible(versionSchema, await database.get(key))
      if (version) versions.push(version)
    }
    return versions
      .toSorted((a, b) => b.at - a.at)
      .filter(({files}, index, all) => index === 0 || !isSameFiles(files, all[index - 1]!.files))
  }

  private get prefix(): string {
    return keys.history(this.projectId)
  }

  /** The key holds all that thinning needs, so that thinning reads no code. */
  private keyOf({at, reason, files}: Version): string {
    return `${this.prefix}${at}/${reason}/${charactersIn(files)}`
  }

  private async write(): Promise<void> {
    const {database} = this.channels
    for (const [key, version] of this.unwritten) {
      await database.update(key, (stored) => stored ?? versioned(version))
      this.unwritten.delete(key)
    }

    const outlines = (await database.keysUnder(this.prefix)).flatMap(outlineOf)
    const kept = new Set(thin(outlines, Date.now()))
    for (const {key} of outlines.filter((outline) => !kept.has(outline))) {
      if (readIfPossible(versionSchema, await database.get(key))) await database.delete([key])
    }
  }
}

function outlineOf(key: string): (Outline & {key: string})[] {
  const [, at, reason, characters] = /\/(\d+)\/([^/]+)\/(\d+)$/.exec(key) ?? []
  return reason ? [{key, at: Number(at), reason, characters: Number(characters)}] : []
}
