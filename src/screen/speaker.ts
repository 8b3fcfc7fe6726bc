import type {Tone} from '../runtime/effects'

const VOLUME = 0.15
/** A note that starts or stops at once clicks. */
const RAMP_SECONDS = 0.005
const MOST_VOICES = 6

/** Plays a program's tones. */
export class Speaker {
  private context?: AudioContext
  private readonly voices = new Set<OscillatorNode>()

  /** Plays them one after the other, from now and over whatever is still sounding. */
  play(tones: Tone[]): void {
    // Before the first click or key a browser allows no sound, and it must not come out later instead.
    if (typeof AudioContext === 'undefined' || navigator.userActivation?.hasBeenActive === false)
      return
    const context = (this.context ??= new AudioContext())
    void context.resume()
    if (this.voices.size >= MOST_VOICES) this.end([...this.voices][0]!)

    const voice = new OscillatorNode(context, {type: 'triangle'})
    const envelope = new GainNode(context, {gain: 0})
    let time = context.currentTime
    for (const {frequency, seconds} of tones) {
      const ramp = Math.min(RAMP_SECONDS, seconds / 2)
      const volume = frequency > 0 ? VOLUME : 0
      voice.frequency.setValueAtTime(frequency, time)
      envelope.gain.setValueAtTime(0, time).linearRampToValueAtTime(volume, time + ramp)
      time += seconds
      envelope.gain.setValueAtTime(volume, time - ramp).linearRampToValueAtTime(0, time)
    }
    voice.connect(envelope).connect(context.destination)
    voice.onended = () => this.end(voice)
    voice.start()
    voice.stop(time)
    this.voices.add(voice)
  }

  silence(): void {
    for (const voice of this.voices) this.end(voice)
  }

  private end(voice: OscillatorNode): void {
    voice.disconnect()
    this.voices.delete(voice)
  }
}

/** A page has one, because browsers limit the number of audio contexts. */
export const speaker = new Speaker()
