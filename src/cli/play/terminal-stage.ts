import {STARTING, type RunView} from '../../sandbox/hosted-run'
import type {Paint} from '../text/paint'
import {FrameLayout} from './frame-layout'
import type {Stage} from './stage'
import {LiveArea, type Window} from './terminal/live-area'
import {RawKeyboard, type KeyStream} from './terminal/raw-keyboard'
import {Typist} from './typist'

const REFRESH_MILLISECONDS = 16
const PAGES: Record<string, number> = {PageUp: -1, PageDown: 1}

/** The log above, the display redrawn below it, and keys as they are pressed. */
export class TerminalStage implements Stage {
  readonly options = {}

  private readonly area: LiveArea
  private readonly keyboard: RawKeyboard
  private readonly layout: FrameLayout
  private readonly typist = new Typist((event) => this.run?.input(event))
  private readonly lines: string[] = []
  private run?: Parameters<Stage['open']>[0]
  private interrupt: Parameters<Stage['open']>[1] = () => {}
  private view = STARTING
  private drawnAt = 0

  constructor(
    private readonly input: KeyStream,
    private readonly output: Window & NodeJS.EventEmitter,
    private readonly paint: Paint,
    folder: string,
  ) {
    this.area = new LiveArea(output)
    this.keyboard = new RawKeyboard(input, output, (keys) => this.press(keys))
    this.layout = new FrameLayout(paint, folder)
  }

  open(...[run, interrupt]: Parameters<Stage['open']>): void {
    this.run = run
    this.interrupt = interrupt
    // Both mean that the terminal has gone.
    this.input.on('end', () => interrupt()).on('error', () => interrupt())
    this.output.on('resize', this.draw)
    this.keyboard.take()
  }

  print(lines: string[]): void {
    this.lines.push(...lines.map((line) => this.paint.text(line)))
  }

  refresh(draw: () => void): void {
    const delay = this.drawnAt + REFRESH_MILLISECONDS - performance.now()
    if (delay <= 0 || this.typist.isHeldUp) setImmediate(draw)
    else setTimeout(draw, delay)
  }

  show(view: RunView): void {
    this.view = view
    this.typist.follow(view.frame)
    this.draw()
  }

  close(): void {
    this.output.off('resize', this.draw)
    this.area.draw(this.lines.splice(0), [])
    this.keyboard.release()
  }

  private readonly draw = (): void => {
    const {area, layout, view, typist} = this
    this.drawnAt = performance.now()
    area.draw(this.lines.splice(0), layout.rowsOf(view, typist, area.size))
  }

  /** A raw terminal sends no signals, so their keys are seen to here, ahead of any that wait. */
  private press(keys: string[]): void {
    if (keys.includes('Ctrl+C')) return this.interrupt('SIGINT')
    if (keys[0] === 'Ctrl+D' && this.typist.line?.text === '') return this.interrupt()
    if (keys.includes('Ctrl+Z')) this.suspend()
    for (const key of keys) this.layout.scroll(PAGES[key] ?? 0)
    this.typist.type(keys)
    this.draw()
  }

  private suspend(): void {
    this.area.draw(this.lines.splice(0), [])
    this.keyboard.suspend()
  }
}
