/** Node delivers a thousand messages of one port before it looks at another, so it needs its own way. */
const schedule: (task: () => void) => void = globalThis.setImmediate ?? byMessage()

/** Resolves after the messages that are already queued, without the 4 ms that timers may add. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => schedule(resolve))
}

function byMessage(): (task: () => void) => void {
  const waiting: (() => void)[] = []
  const {port1, port2} = new MessageChannel()
  port1.onmessage = () => waiting.shift()?.()
  return (task) => {
    waiting.push(task)
    port2.postMessage(undefined)
  }
}
