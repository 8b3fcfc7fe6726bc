import {Daemon, type DaemonOptions} from '../daemon/daemon'
import {converse} from '../repl/converse'
import {PipeDesk} from '../repl/pipe-desk'

export function daemon(options: DaemonOptions): Promise<void> {
  const running = new Daemon(options)
  return converse(new PipeDesk(process), running, (listener) => running.serve(listener))
}
