const waiting: (() => void)[] = []
const {port1, port2} = new MessageChannel()
port1.onmessage = () => waiting.shift()?.()

/** Resolves after the messages that are already queued, without the 4 ms that timers may add. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve)
    port2.postMessage(undefined)
  })
}
