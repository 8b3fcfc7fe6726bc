import type {Tone} from '../../runtime/effects'
import type {Log} from '../../runtime/log'
import type {Frame, PlayEvent} from './events'
import type {LogStream} from './log-stream'
import type {StateSaver} from './state-saver'

/**
 * This many log lines and states a refresh are sent the moment they are made, so they arrive even
 * if the next line of the program never ends. A flood waits for the next frame.
 */
const EAGER_MESSAGES = 32
/** A program that is this far ahead of the screen waits for it. */
const MOST_UNSENT_CHARACTERS = 500_000
/** For each refresh of the screen. Further ones are dropped. */
const MOST_TONES = 500

/** Sends what a run shows to its host, no faster than the host can draw it. */
export class Outlet {
  isScreenReady = true

  private eagerMessages = EAGER_MESSAGES
  private tones: Tone[] = []
  private tonesLeft = MOST_TONES
  private sentLog?: Log
  private sentLines = 0
  private unsentCharacters = 0

  /** @param stream Takes the log, for a host that wants all of it. */
  constructor(
    private readonly emit: (event: PlayEvent) => void,
    private readonly stream?: LogStream,
  ) {}

  get isAheadOfScreen(): boolean {
    return this.unsentCharacters > MOST_UNSENT_CHARACTERS
  }

  /** The host has drawn all that it was sent. */
  shown(isAtRest: boolean): void {
    this.isScreenReady = true
    this.tonesLeft = MOST_TONES
    this.stream?.shown(isAtRest)
    // A program that never rests is a flood, and is not worth more than one at a time.
    this.eagerMessages = isAtRest ? EAGER_MESSAGES : Math.max(this.eagerMessages, 1)
  }

  noteWrite(log: Log, characters: number, text: string): void {
    if (this.stream) return this.stream.write(text)
    this.unsentCharacters += characters
    if (this.eagerMessages <= 0 || this.isAheadOfScreen) return
    this.eagerMessages--
    this.sendLog(log)
  }

  noteTone(tone: Tone): void {
    if (this.tonesLeft-- > 0) this.tones.push(tone)
  }

  sendTones(): void {
    if (this.tones.length > 0) this.emit({type: 'tones', tones: this.tones.splice(0)})
  }

  shareState(saver: StateSaver): void {
    if (!saver.isBehind) return
    if (this.eagerMessages <= 0 || !saver.isCheap) return saver.announce()
    this.eagerMessages--
    saver.save()
  }

  sendLog(log: Log): void {
    if (this.stream) return this.stream.flush()
    const isFresh = log !== this.sentLog && this.sentLines > 0
    if (isFresh) this.sentLines = 0
    if (isFresh || log.total > this.sentLines)
      this.emit({type: 'log', ...log.tail(this.sentLines), isFresh})
    this.sentLog = log
    this.sentLines = log.total
    this.unsentCharacters = 0
  }

  sendFrame(frame: Frame): void {
    this.emit({type: 'frame', frame})
    this.isScreenReady = false
  }
}
