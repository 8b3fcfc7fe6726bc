import type {Guard} from '../../engine/guard'
import {installLyric} from '../../engine/lyric'
import type {PlayEvent} from '../../engine/play/events'
import {Play} from '../../engine/play/play'
import {Playback} from '../../engine/play/playback'
import {BuildPatcher} from '../build-patch'
import {LogGate} from '../log-gate'
import type {FromPlayer, ToPlayer} from '../messages'
import {nextTask} from '../next-task'
import {realClock} from './clock'

const {setTimeout, clearTimeout} = globalThis

/** Timers overflow after 25 days, and do not count the time that the computer sleeps. */
const LONGEST_TIMER_MILLISECONDS = 10_000

/** Plays one run. Returns what to do with an error that nothing caught. */
export function hostPlay(port: MessagePort, guard?: Guard): (error: unknown) => void {
  const send: (message: FromPlayer) => void = port.postMessage.bind(port)
  const patcher = new BuildPatcher()
  const clock = realClock()
  const host = {clock, random: Math.random, setAlarm, emit, guard}
  let gate: LogGate | undefined
  let play: Play | undefined
  let shown: Play | Playback | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let isWakeQueued = false

  function emit(event: PlayEvent): void {
    send(event)
    if (event.type === 'lines') gate?.pass(event.lines)
  }

  function setAlarm(time: number, wake: () => void): void {
    clearTimeout(timer)
    const delay = time - clock.now()
    if (delay === Infinity || isWakeQueued) return
    if (delay > 0) {
      timer = setTimeout(wake, Math.min(Math.ceil(delay), LONGEST_TIMER_MILLISECONDS))
      return
    }
    isWakeQueued = true
    void nextTask().then(() => {
      isWakeQueued = false
      wake()
    })
  }

  port.onmessage = ({data}: MessageEvent<ToPlayer>) => {
    switch (data.type) {
      case 'start': {
        send({type: 'alive'})
        const {patch, savedState, options} = data
        const build = patcher.buildFrom(patch)
        gate = data.gate && new LogGate(data.gate)
        shown = options?.playback
          ? new Playback(build, savedState, host, options.playback.test)
          : (play = new Play(build, savedState, host, options))
        return shown.start()
      }
      case 'edit':
        return shown?.edit(patcher.buildFrom(data.patch))
      case 'command':
        return shown?.command(data.command)
      case 'question':
        return send({type: 'answer', answer: shown?.answer(data.question) ?? {}})
      case 'input':
        return play?.receive(data.event)
      case 'errand':
        return play?.beginErrand(data.id, data.errand)
      case 'lyric':
        return installLyric(data.script)
      case 'request answered':
        return play?.answerRequest(data.id, data.answer)
      case 'script':
        return play?.feed(data.script)
      case 'shown':
        return play?.shown()
      case 'ping':
        return send({type: 'alive'})
      case 'stop':
        play?.stop()
        return send({type: 'stopped'})
    }
  }
  return (error) => play?.crash(error)
}
