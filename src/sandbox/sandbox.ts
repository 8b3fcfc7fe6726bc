import frameScript from './inside/frame?script'
import type {Role, SandboxPorts} from './messages'

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:"

export interface Sandbox {
  /** Ready at once: messages queue until the worker is there. */
  ports: SandboxPorts
  /** Ends the worker, whatever it is doing. */
  close(): void
}

/** Starts a worker in a frame that has no origin, and so no storage, and may load nothing. */
export function openSandbox(role: Role, workerScript: Promise<{default: string}>): Sandbox {
  const worker = new MessageChannel()
  const interrupt = new MessageChannel()

  const frame = document.createElement('iframe')
  frame.hidden = true
  frame.setAttribute('sandbox', 'allow-scripts')
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`
  frame.onload = async () => {
    const {default: script} = await workerScript
    frame.contentWindow?.postMessage({role, script}, '*', [worker.port2, interrupt.port2])
  }
  document.body.append(frame)

  return {ports: {worker: worker.port1, interrupt: interrupt.port1}, close: () => frame.remove()}
}
