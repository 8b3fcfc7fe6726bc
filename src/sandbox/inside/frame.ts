// The only script of the sandbox's frame. No user code runs here; it just starts the worker.
import type {Role} from '../messages'

function scriptUrl(text: string): string {
  return URL.createObjectURL(new Blob([text], {type: 'text/javascript'}))
}

onmessage = ({data, ports, source}: MessageEvent<{role: Role; script: string}>) => {
  const [port, interrupt] = ports
  if (source !== parent || !port || !interrupt) return
  onmessage = null

  const worker = new Worker(scriptUrl(data.script))
  let lease = scriptUrl('')
  worker.postMessage({role: data.role, lease}, [port])
  interrupt.onmessage = () => {
    URL.revokeObjectURL(lease)
    lease = scriptUrl('')
    worker.postMessage({lease})
  }
}
