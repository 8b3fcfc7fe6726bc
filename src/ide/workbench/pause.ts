import {crashMarks} from '../../storage/crash-marks'
import {Observable} from '../observable'
import type {Notices} from './notices'

/** Whether code may run unasked. It may not after `?safe`, or if that seems to have crashed a tab. */
export class Pause extends Observable<boolean> {
  private constructor(
    private readonly crashedTabs: string[],
    private readonly notices: Notices,
  ) {
    super(crashedTabs.length > 0 || new URLSearchParams(location.search).has('safe'))
    if (!this.get()) return
    const why =
      crashedTabs.length > 0 ? 'Verse ended while a program was running, so' : 'As you asked,'
    notices.show({
      topic: 'paused',
      text: `${why} evaluation is paused. Your edits are saved, but nothing runs until you resume.`,
      actions: [{label: 'Resume', act: () => this.resume()}],
      isLasting: true,
    })
  }

  static async atStart(notices: Notices): Promise<Pause> {
    return new Pause(await crashMarks.abandoned(), notices)
  }

  resume(): void {
    if (!this.get()) return
    for (const tab of this.crashedTabs) crashMarks.clear(tab)
    const address = new URL(location.href)
    address.searchParams.delete('safe')
    history.replaceState(null, '', address)
    this.notices.hide('paused')
    this.set(false)
  }
}
