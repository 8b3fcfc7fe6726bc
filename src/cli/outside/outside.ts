import type {HostAnswer, HostRequest} from '../../runtime/requests'
import {dump, read} from './data-files'
import {exec} from './exec'
import {openUrl} from './open-url'

export interface Permit {
  allowExec?: boolean
  /** The command that starts the runtime, such as `verse run`. */
  command: string
  /** Where programs run, and what paths are relative to. */
  folder: string
}

/** Does what reaches outside a runtime, if that is allowed. It never rejects. */
export async function reachOutside(
  request: HostRequest,
  signal: AbortSignal,
  {allowExec, command, folder}: Permit,
): Promise<HostAnswer> {
  if (!allowExec) {
    const rule = `${request.type} reaches outside the runtime, which was started without --allow-exec.`
    return {error: `${rule} If you trust the code, start it with: ${command} --allow-exec`}
  }
  try {
    return {text: (await carryOut(request, signal, folder)) ?? ''}
  } catch (error) {
    return {error: (error as Error).message}
  }
}

async function carryOut(request: HostRequest, signal: AbortSignal, folder: string) {
  switch (request.type) {
    case 'exec':
      return exec(request.program, request.args, folder, signal)
    case 'open_url':
      return openUrl(request.url)
    case 'fread':
      return read(request.path, folder)
    case 'fdump':
      return dump(request.path, request.text, folder)
    default:
      throw new Error(`There is no terminal here to ${request.type} on.`)
  }
}
