/** What an editor cannot know, such as the state. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Any = any

/** Offers the names, and takes any text, since that is all a variable is known to hold. */
type Suggesting<Names extends string> = Names | (string & {})

export type Color = Suggesting<
  | 'black'
  | 'gray'
  | 'white'
  | 'red'
  | 'orange'
  | 'yellow'
  | 'green'
  | 'cyan'
  | 'blue'
  | 'purple'
  | 'pink'
  | 'brown'
>
export type Key = Suggesting<
  'Enter' | 'Backspace' | 'Escape' | 'ArrowUp' | 'ArrowDown' | 'ArrowLeft' | 'ArrowRight'
>

declare const gives: unique symbol

/** Does nothing until a routine yields it. That `yield` gives a `Result`. */
export interface Effect<Result = void> {
  readonly [gives]: Result
}

/** A routine that has been called. */
export type Routine<Result = Any> = Generator<unknown, Result, Any>
/** A routine, called or not. */
export type Runnable = Routine | ((...args: Any[]) => Routine)

/** The id of a process. */
export type Pid = number
export interface NameOptions {
  /** Takes the name from the process that has it. */
  overwrite?: boolean
}
export interface Service {
  name: string
  pid: Pid
  functions: string[]
}
/** Functions or routines, by the names that callers use. */
export type Handlers = {readonly [name: string]: Any}
export type Stubs = {readonly [name: string]: (...args: unknown[]) => Effect<Any>}

export interface Definitions {
  /** Its result is on the screen and follows every edit. */
  displayText?(): unknown
  /** Started by RUN. */
  run?(...args: Any[]): Routine
  /** Gives the type of the state: a predicate, or an object of types. */
  getStateType?(): Type
  /** Gives the state that follows an action. */
  reducer?(state: Any, action: Any): unknown
  [name: string]: Any
}

export type Predicate = (value: Any) => unknown
/** A function such as `is` or `contains`, which takes the value to check last. */
export type Comparison = (...args: Any[]) => Any
/** A predicate, or an object of types whose keys a value must have exactly. */
export type Type = Comparison | {readonly [key: string]: Type}

export type Sequence = string | readonly Any[]
export type Collection = string | object
/** Text for text, and for an array, an array of its kind of item. */
type Like<S extends Sequence> = unknown extends S ? Any : S extends string ? string : S[number][]

export interface ActionCreator<Name extends string = string> {
  (...values: unknown[]): {type: ActionCreator<Name>} & Record<Name, Any>
}

export interface Point {
  x: number
  y: number
}

export interface KeyEvent {
  eventType: 'keyDown' | 'keyUp'
  key: Key
}
export interface FrameEvent {
  eventType: 'animationFrame'
  elapsedFrames: number
}
export interface PointerEvent extends Point {
  eventType: 'pointerDown' | 'pointerMove' | 'pointerUp'
}
export type InputEvent = KeyEvent | FrameEvent | PointerEvent
export type EventType = InputEvent['eventType']
export type FormEvent =
  | {eventType: 'formFieldChange'; label: string; value: string | boolean}
  | {eventType: 'formSubmission'}
export interface ChoiceEvent {
  eventType: 'choice'
  label: string
  nth: number
}

/** What `waitForFrame` gives. */
export interface Frame {
  seconds: number
  held: Key[]
  pressed: Key[]
  pointer: Point & {isDown: boolean}
  clicks: Point[]
}

/** One field of a `form`. */
export interface Field<Value = unknown> {
  readonly [gives]: {field: Value}
}
export type Answers<Fields> = {
  [Label in keyof Fields]: Fields[Label] extends Field<infer Value> ? Value : never
}
/** An array, or an object of values by label. */
export type Options<Value> = readonly Value[] | {readonly [label: string]: Value}
/** Called at the start and on every change. An effect that it returns is carried out. */
export type Receiver<Value> = (value: Value) => unknown
export interface Rules<Value> {
  /** Gives text that says what is wrong with the value, if anything is. */
  check?: (value: Value) => unknown
}

export interface Outline {
  stroke?: Color
  thickness?: number
}
export interface Paint extends Outline {
  fill?: Color
}
export interface TextStyle extends Paint {
  size?: number
  align?: Suggesting<'left' | 'center' | 'right'>
  bold?: boolean
}
export interface GroupOptions extends Partial<Point> {
  scale?: number
  /** Clockwise, in degrees. */
  turn?: number
  opacity?: number
}
export interface PictureOptions {
  width: number
  height: number
  /** For screen readers, tests and the terminal. */
  description: string
  background?: Color
}
/** `[x, y]` pairs. */
export type Points = readonly (readonly number[])[]
/** A text for each row. */
export type Rows = readonly string[]

export interface Rectangle extends Point, Paint {
  shape: 'rectangle'
  width: number
  height: number
}
export interface Circle extends Point, Paint {
  shape: 'circle'
  radius: number
}
export interface Line extends Outline {
  shape: 'line'
  points: Points
}
export interface Polygon extends Paint {
  shape: 'polygon'
  points: Points
}
export interface Text extends Point, TextStyle {
  shape: 'text'
  text: string
}
export interface Sprite extends Point {
  shape: 'sprite'
  rows: Rows
  palette: Record<string, Color>
  scale?: number
}
export interface TileMap extends Point {
  shape: 'tileMap'
  size: number
  rows: Rows
  tiles: Record<string, Color | Shapes>
}
export interface Group extends GroupOptions {
  shape: 'group'
  shapes: Shape[]
}
export interface Picture extends PictureOptions {
  shape: 'picture'
  shapes: Shape[]
}
export type Shape = Rectangle | Circle | Line | Polygon | Text | Sprite | TileMap | Group | Picture
/** Lists can be nested, and `false`, `null` and `undefined` draw nothing. */
export type Shapes = Shape | {shape: string} | false | null | undefined | readonly Shapes[]

/** Numbers: an array of them, an object of them by label, or an object of arrays by series. */
export type ChartData = Options<number> | {readonly [series: string]: readonly number[]}
export interface ChartOptions {
  title?: unknown
  labels?: readonly unknown[]
  colors?: readonly Color[]
}
