import type {Build, BuildFile, Unit} from '../compiler/build'

/** A build in which each unit that the receiver already has is just its id. */
export interface BuildPatch {
  files: (Omit<BuildFile, 'units'> & {units: (Unit | number)[]})[]
}

/** One end of a channel of builds. The other end must get every patch, in order. */
export class BuildPatcher {
  private known = new Map<number, Unit>()

  patchFor(build: Build): BuildPatch {
    const files = build.files.map((file) => ({
      ...file,
      units: file.units.map((unit) => (this.known.get(unit.id) === unit ? unit.id : unit)),
    }))
    this.remember(build)
    return {files}
  }

  buildFrom(patch: BuildPatch): Build {
    const files = patch.files.map((file) => ({
      ...file,
      units: file.units.map((unit) => (typeof unit === 'number' ? this.known.get(unit)! : unit)),
    }))
    this.remember({files})
    return {files}
  }

  private remember({files}: Build): void {
    this.known = new Map()
    for (const {units} of files) for (const unit of units) this.known.set(unit.id, unit)
  }
}
