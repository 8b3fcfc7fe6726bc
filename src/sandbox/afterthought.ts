import {nextTask} from './next-task'

/** Long enough for the verdict to be painted, and for a quick typist's next key to come. */
const DELAY_MILLISECONDS = 120
const TURN_MILLISECONDS = 2

/** Work that follows a verdict, and gives way to the next edit. */
export class Afterthought {
  private current?: object

  /** Runs `work` after a pause. Now and then it should await `mayGoOn`, which lets messages in. */
  async start(work: (mayGoOn: () => Promise<boolean>) => unknown): Promise<void> {
    const own = (this.current = {})
    await new Promise((resolve) => setTimeout(resolve, DELAY_MILLISECONDS))
    let turnEnd = performance.now() + TURN_MILLISECONDS
    if (this.current !== own) return
    await work(async () => {
      if (performance.now() < turnEnd) return true
      await nextTask()
      turnEnd = performance.now() + TURN_MILLISECONDS
      return this.current === own
    })
  }

  cancel(): void {
    this.current = undefined
  }
}
