import type {Run} from './run'

/** Until processes have been busy for this long, the world waits for them to rest. */
const PATIENCE_MILLISECONDS = 50

/**
 * Whether an input or a timer may come now, although the run is not at rest. That keeps one busy
 * process from starving the others. A program of one process is never cut into, but by a REPL.
 */
export function mayCutIn({scheduler, clock}: Run, isErrandNext: boolean): boolean {
  if (!scheduler?.canBeCutInto || (scheduler.processes.size < 2 && !isErrandNext)) return false
  return clock.step.cutsInAt !== undefined || clock.time - clock.step.time >= PATIENCE_MILLISECONDS
}
