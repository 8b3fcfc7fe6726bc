import type {Build, BuildFile, Unit} from '../compiler/build'

/** A build in which each unit that the receiver already has is just its id. */
export interface BuildPatch {
  files: (Omit<BuildFile, 'units'> & {units: (Unit | number)[]})[]
  /** Its script is empty after the first time. */
  lyric?: Build['lyric']
}

/** One end of a channel of builds. The other end must get every patch, in order. */
export class BuildPatcher {
  private known = new Map<number, Unit>()
  private lyricScript = ''

  patchFor(build: Build): BuildPatch {
    const files = build.files.map((file) => ({
      ...file,
      units: file.units.map((unit) => (this.known.get(unit.id) === unit ? unit.id : unit)),
    }))
    const lyric = build.lyric && {
      ...build.lyric,
      script: this.lyricScript ? '' : build.lyric.script,
    }
    this.remember(build)
    return {files, lyric}
  }

  buildFrom(patch: BuildPatch): Build {
    const files = patch.files.map((file) => ({
      ...file,
      units: file.units.map((unit) => (typeof unit === 'number' ? this.known.get(unit)! : unit)),
    }))
    const lyric = patch.lyric && {...patch.lyric, script: patch.lyric.script || this.lyricScript}
    this.remember({files, lyric})
    return {files, lyric}
  }

  private remember({files, lyric}: Build): void {
    if (lyric) this.lyricScript = lyric.script
    this.known = new Map()
    for (const {units} of files) for (const unit of units) this.known.set(unit.id, unit)
  }
}
