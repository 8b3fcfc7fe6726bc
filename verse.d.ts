// The built-ins of Verse, for other editors: see "Other editors" in the manual.
// Generated from the entries in src/ and from signature-types.d.ts. Edit those, then: npm run docs

declare global {
  /**
   * Makes each property visible everywhere by its bare name.
   * @example
   * define({double(n) { return n * 2 }})
   */
  function define(definitions: Definitions): void

  /**
   * Gives the value back, and shows it beside the line in the editor whenever a test or `displayText` gets here.
   * @example
   * debug(2 + 3) * 10 // 50
   */
  function debug<T>(value: T): T

  /**
   * Adds any value to the log, which lasts until the next RUN.
   * @example
   * yield log('The door creaks open.')
   */
  function log(message: unknown): Effect

  /**
   * Pauses. Zero or less does nothing, and `Infinity` is for ever. A loop of waits does not drift.
   * @example
   * yield wait(2)
   */
  function wait(seconds: number): Effect

  /**
   * Waits for a key. Gives its character, or `Enter`, `Backspace`, `Escape`, `ArrowUp`, `ArrowDown`, `ArrowLeft` or `ArrowRight`. A key pressed while nothing waits for one is dropped. With `seconds`, it gives `undefined` if none comes in that time.
   * @example
   * const key = yield waitForChar()
   */
  function waitForChar(): Effect<Key>

  /**
   * Waits for a key. Gives its character, or `Enter`, `Backspace`, `Escape`, `ArrowUp`, `ArrowDown`, `ArrowLeft` or `ArrowRight`. A key pressed while nothing waits for one is dropped. With `seconds`, it gives `undefined` if none comes in that time.
   * @example
   * const key = yield waitForChar()
   */
  function waitForChar(seconds?: number): Effect<Key | undefined>

  /**
   * Shows the prompt and a text field under the display. Gives the line on Enter.
   * @example
   * const town = yield waitForInput('Where to?')
   */
  function waitForInput(prompt?: unknown): Effect<string>

  /**
   * Waits for a key or an animation frame (60 a second). Gives `{eventType: 'keyDown', key}` or `{eventType: 'animationFrame', elapsedFrames}`. With types it waits for just those, which can also be `'keyUp'`, `'pointerDown'`, `'pointerMove'` and `'pointerUp'`. A pointer's event has `x` and `y` in a picture.
   * @example
   * const event = yield waitForEvent()
   */
  function waitForEvent(...types: EventType[]): Effect<InputEvent>

  /**
   * For a game's loop. Waits for the next of 60 frames a second, and gives `{seconds, held, pressed, pointer, clicks}`: the time since the last (at most 0.1), the keys that are down, those that went down meanwhile, the pointer's `{x, y, isDown}`, and the `{x, y}` of each click or tap.
   * @example
   * const frame = yield waitForFrame()
   */
  function waitForFrame(): Effect<Frame>

  /**
   * Plays a note, and does not wait for its end. Tones with no wait between them play one after the other, and a frequency of 0 is a rest. Tests and replays are silent.
   * @example
   * yield tone(440, 0.2)
   */
  function tone(frequency: number, seconds: number): Effect

  /**
   * Replaces the current routine with this one, called or not, in constant memory. The old one runs its `finally` blocks.
   * @example
   * yield retry(run)
   */
  function retry(routine: Runnable): Effect<never>

  /**
   * Like `retry`, but replaces the whole stack of routines.
   * @example
   * yield jump(run)
   */
  function jump(routine: Runnable): Effect<never>

  /**
   * Shows the lines (or the one value) that `view(state)` returns, over any earlier display, until this routine ends. The view is called again whenever the program comes to rest or is edited.
   * @example
   * yield startDisplay(() => ['First line', 'Second line'])
   */
  function startDisplay(view: (state: Any) => unknown): Effect

  /**
   * Shows a message, or an array of lines, until Space is pressed.
   * @example
   * yield output('You found a key.')
   */
  function output(message: unknown): Effect

  /**
   * Sends any value through `reducer`, and gives the new state.
   * @example
   * const state = yield perform({type: 'add', amount: 5})
   */
  function perform(action: unknown): Effect<Any>

  /**
   * Gives the state.
   * @example
   * const state = yield getState()
   */
  function getState(): Effect<Any>

  /**
   * Starts a routine, called or not, as a new process, and gives its id, which is a number.
   * @example
   * const pid = yield spawn(echo)
   */
  function spawn(routine: Runnable): Effect<Pid>

  /**
   * Puts a copy of any value in the mailbox of a process. If that has ended, nothing happens.
   * @example
   * yield send(pid, 'Hello')
   */
  function send(pid: Pid, message: unknown): Effect

  /**
   * Waits for the oldest message that fits, and leaves the others in order. A pattern is a predicate, a value, a regular expression, an array of patterns as long as the message, or an object of patterns for some of its keys. With `seconds`, it gives `undefined` if none comes in that time.
   * @example
   * const message = yield recv({type: 'move', to: isString}, 5)
   */
  function recv(pattern?: unknown, seconds?: number): Effect<Any>

  /**
   * Gives the messages in its own mailbox, oldest first, and leaves them there.
   * @example
   * const messages = yield listMessages()
   */
  function listMessages(): Effect<Any[]>

  /**
   * Gives the id of the process that yields it. That of `run` is 1.
   * @example
   * const me = yield self()
   */
  function self(): Effect<Pid>

  /**
   * Gives the ids of all processes, oldest first.
   * @example
   * const pids = yield ps()
   */
  function ps(): Effect<Pid[]>

  /**
   * Ends a process, and waits until it has run its `finally` blocks.
   * @example
   * yield kill(pid)
   */
  function kill(pid: Pid): Effect

  /**
   * Gives its process a name, until that ends. A name that is taken is an error, unless `overwrite` is set.
   * @example
   * yield register('referee')
   */
  function register(name: string, options?: NameOptions): Effect

  /**
   * Gives the id of the process with this name, or `undefined`.
   * @example
   * const pid = yield findService('maths')
   */
  function findService(name: string): Effect<Pid | undefined>

  /**
   * Gives a `{name, pid, functions}` for each name. `functions` names its handlers.
   * @example
   * const services = yield listServices()
   */
  function listServices(): Effect<Service[]>

  /**
   * Registers the name, and answers calls with an object of functions or routines, one call at a time and for ever. The error of a handler goes to its caller.
   * @example
   * yield serve('maths', {double: (n) => n * 2})
   */
  function serve(name: string, handlers: Handlers, options?: NameOptions): Effect<never>

  /**
   * Serves in a new process, and gives its id. The service can be called at once.
   * @example
   * const pid = yield spawnService('maths', {double: (n) => n * 2})
   */
  function spawnService(name: string, handlers: Handlers, options?: NameOptions): Effect<Pid>

  /**
   * Gives an object with a stub for each of a service's handlers. Yield a stub's call to get the answer. It fails if the service ends first. A service that is just starting is waited for.
   * @example
   * const maths = yield bindService('maths')
   */
  function bindService(name: string): Effect<Stubs>

  /**
   * From now on, all that is published to the topic comes to its mailbox, in order, as `{topic, data}`.
   * @example
   * yield subscribe('weather')
   */
  function subscribe(topic: string): Effect

  /**
   * Ends a subscription. Updates that are in the mailbox stay there.
   * @example
   * yield unsubscribe('weather')
   */
  function unsubscribe(topic: string): Effect

  /**
   * Sends a copy of any value to each process that subscribes to the topic.
   * @example
   * yield publish('weather', 'rain')
   */
  function publish(topic: string, data?: unknown): Effect

  /**
   * Shows a menu for the arrows, typing and the pointer, and gives what was chosen. The options are an array, or an object of values by label. `label(item)` names the items of an array. `cancel` names a last option, which like Escape gives `undefined`.
   * @example
   * const drink = yield choose('What will it be?', ['Tea', 'Coffee'])
   */
  function choose<T>(
    prompt: unknown,
    options: Options<T>,
    settings?: {label?: (item: T) => unknown; cancel?: string},
  ): Effect<T | undefined>

  /**
   * Shows labelled fields under the display, and on Enter or the button gives their values by label. `submit` names the button. `cancel` names a second one, which like Escape gives `undefined`.
   * @example
   * const answers = yield form({Name: lineInput(), Age: numberInput(9)})
   */
  function form<Fields extends Record<string, Field>>(
    fields: Fields,
    buttons?: {submit?: string; cancel?: string},
  ): Effect<Answers<Fields> | undefined>

  /**
   * A field for one line of text.
   * @example
   * lineInput('Ada', (name) => log(`Hello, ${name}`))
   */
  function lineInput(
    value?: string | number,
    receive?: Receiver<string>,
    rules?: Rules<string>,
  ): Field<string>

  /**
   * A field for several lines. Enter in it starts a new one.
   * @example
   * textInput('Dear diary,')
   */
  function textInput(
    value?: string | number,
    receive?: Receiver<string>,
    rules?: Rules<string>,
  ): Field<string>

  /**
   * A field for a number, typed as `1,234.5` or `1234,5`. While it cannot be read the field says why, and the form is not submitted.
   * @example
   * numberInput(12, undefined, {min: 1})
   */
  function numberInput(
    value?: number,
    receive?: Receiver<number>,
    rules?: Rules<number> & {min?: number; max?: number},
  ): Field<number>

  /**
   * A field for a date. Its value is text such as `'2030-12-31'`, or `''` for none.
   * @example
   * dateInput('2030-12-31')
   */
  function dateInput(
    value?: string,
    receive?: Receiver<string>,
    rules?: Rules<string>,
  ): Field<string>

  /**
   * A field for `true` or `false`.
   * @example
   * checkboxInput(true)
   */
  function checkboxInput(value?: boolean, receive?: Receiver<boolean>): Field<boolean>

  /**
   * A field for one of some options, which are given as to `choose`.
   * @example
   * choiceInput(['Small', 'Large'], 'Large')
   */
  function choiceInput<T>(options: Options<T>, value?: T, receive?: Receiver<T>): Field<T>

  /**
   * The text in a colour: black, gray, white, red, orange, yellow, green, cyan, blue, purple, pink, brown, or one like `'#3fa7d6'`.
   * @example
   * 'The stove is ' + color('red', 'hot')
   */
  function color(color: Color): (text: unknown) => string

  /**
   * The text in a colour: black, gray, white, red, orange, yellow, green, cyan, blue, purple, pink, brown, or one like `'#3fa7d6'`.
   * @example
   * 'The stove is ' + color('red', 'hot')
   */
  function color(color: Color, text: unknown): string

  /**
   * The text on a background of a colour. Unless it has a colour of its own, it is black or white.
   * @example
   * highlight('yellow', ' Wet paint ')
   */
  function highlight(color: Color): (text: unknown) => string

  /**
   * The text on a background of a colour. Unless it has a colour of its own, it is black or white.
   * @example
   * highlight('yellow', ' Wet paint ')
   */
  function highlight(color: Color, text: unknown): string

  /**
   * The text in bold.
   * @example
   * `You have ${bold(3)} lives`
   */
  function bold(text: unknown): string

  /**
   * The text without its styles. Those take up room in it, so measure, pad and cut it plain.
   * @example
   * plain(bold('four')).length // 4
   */
  function plain(text: unknown): string

  /**
   * A picture, for a view or `displayText` to return alone or among lines. It is scaled to fit the screen. 0, 0 is its top left, and later shapes cover earlier ones. The description is for screen readers and tests.
   * @example
   * picture({width: 100, height: 60, description: 'The sun'}, circle(50, 30, 20, 'yellow'))
   */
  function picture(options: PictureOptions, ...shapes: Shapes[]): Picture

  /**
   * A rectangle, from its top left corner.
   * @example
   * rectangle(20, 10, 60, 40, 'blue')
   */
  function rectangle(
    x: number,
    y: number,
    width: number,
    height: number,
    style?: Color | Paint,
  ): Rectangle

  /**
   * A circle around its centre.
   * @example
   * circle(50, 30, 20, {stroke: 'pink', thickness: 3})
   */
  function circle(x: number, y: number, radius: number, style?: Color | Paint): Circle

  /**
   * A line through two or more points.
   * @example
   * line([[10, 50], [50, 10], [90, 50]], 'green')
   */
  function line(points: Points, style?: Color | Outline): Line

  /**
   * The area inside these corners.
   * @example
   * polygon([[10, 50], [50, 10], [90, 50]], 'orange')
   */
  function polygon(points: Points, style?: Color | Paint): Polygon

  /**
   * One line of text, with `y` at its middle. Its style can also have `size` (10), `align` (`'left'`, `'center'` or `'right'`) and `bold`.
   * @example
   * text(50, 30, 'Game over', {align: 'center', fill: 'red'})
   */
  function text(x: number, y: number, words: unknown, style?: Color | TextStyle): Text

  /**
   * Pixel art, with a character for each pixel. The palette gives their colours, and a space or a dot is empty.
   * @example
   * sprite(30, 10, ['r.r', 'rrr', '.r.'], {r: 'red'}, 12)
   */
  function sprite(
    x: number,
    y: number,
    rows: Rows,
    palette: Record<string, Color>,
    scale?: number,
  ): Sprite

  /**
   * A grid of squares, with a character for each. `tiles` gives each a colour, or shapes to draw from the square's corner. Only the part in view is drawn.
   * @example
   * tileMap(0, 0, 20, ['#####', '#.o.#', '#####'], {'#': 'gray', o: circle(10, 10, 6, 'yellow')})
   */
  function tileMap(
    x: number,
    y: number,
    size: number,
    rows: Rows,
    tiles: Record<string, Color | Shapes>,
  ): TileMap

  /**
   * Shapes that are scaled, turned clockwise by degrees around their 0, 0, and then moved to `x`, `y`. Each option can be left out.
   * @example
   * group({x: 50, y: 30, turn: 45}, rectangle(-15, -15, 30, 30, 'cyan'))
   */
  function group(options: GroupOptions, ...shapes: Shapes[]): Group

  /**
   * A picture of numbers as lines. The data is an array, an object of numbers by label, or an object of arrays, one for each line.
   * @example
   * lineChart({Oslo: [-3, 5, 17, 6], Rome: [8, 14, 26, 18]}, {labels: ['Jan', 'Apr', 'Jul', 'Oct']})
   */
  function lineChart(data: ChartData, options?: ChartOptions): Picture

  /**
   * The same as bars.
   * @example
   * barChart({Tea: 12, Coffee: 19, Cocoa: 4}, {title: 'Cups'})
   */
  function barChart(data: ChartData, options?: ChartOptions): Picture

  /**
   * Throws unless `compare(...expected, value)` holds. With no comparison, the value must be truthy.
   * @example
   * assert(2 + 2, is, 4)
   */
  function assert(value: unknown, compare?: Comparison, ...expected: unknown[]): void

  /**
   * Another name for `assert`.
   * @example
   * expect('moon', contains, 'oo')
   */
  function expect(value: unknown, compare?: Comparison, ...expected: unknown[]): void

  /**
   * The event of a key going down, for `.receive`. It is held until `keyUp`.
   * @example
   * keyDown('ArrowUp') // {eventType: 'keyDown', key: 'ArrowUp'}
   */
  function keyDown(key: Key): KeyEvent

  /**
   * The event of a key being let go, for `.receive`.
   * @example
   * keyUp('ArrowUp') // {eventType: 'keyUp', key: 'ArrowUp'}
   */
  function keyUp(key: Key): KeyEvent

  /**
   * The event of a click or a touch in a picture, for `.receive`.
   * @example
   * pointerDown(10, 20) // {eventType: 'pointerDown', x: 10, y: 20}
   */
  function pointerDown(x: number, y: number): PointerEvent

  /**
   * The event of the pointer moving in a picture, for `.receive`.
   * @example
   * pointerMove(10, 20) // {eventType: 'pointerMove', x: 10, y: 20}
   */
  function pointerMove(x: number, y: number): PointerEvent

  /**
   * The event of the pointer being let go in a picture, for `.receive`.
   * @example
   * pointerUp(10, 20) // {eventType: 'pointerUp', x: 10, y: 20}
   */
  function pointerUp(x: number, y: number): PointerEvent

  /**
   * The event of a field getting a new content, for `.receive`. For a choice, that is the label of the option.
   * @example
   * formFieldChange('Name', 'Ada') // {eventType: 'formFieldChange', label: 'Name', value: 'Ada'}
   */
  function formFieldChange(label: string, value: string | number | boolean): FormEvent

  /**
   * The event of a form's button being pressed, for `.receive`.
   * @example
   * formSubmission() // {eventType: 'formSubmission'}
   */
  function formSubmission(): FormEvent

  /**
   * The event of a menu's option being clicked, for `.receive`. `nth` is for options that read the same.
   * @example
   * choice('Tea') // {eventType: 'choice', label: 'Tea', nth: 1}
   */
  function choice(label: string, nth?: number): ChoiceEvent

  /**
   * The event of an animation frame, for `.receive`. The virtual clock moves on by that many sixtieths of a second.
   * @example
   * animationFrame(2) // {eventType: 'animationFrame', elapsedFrames: 2}
   */
  function animationFrame(frames?: number): FrameEvent

  /**
   * Whether `a === b`. Two arrays or objects that only look alike are not.
   * @example
   * is(4, 2 + 2) // true
   */
  function is(a: unknown): (b: unknown) => boolean

  /**
   * Whether `a === b`. Two arrays or objects that only look alike are not.
   * @example
   * is(4, 2 + 2) // true
   */
  function is(a: unknown, b: unknown): boolean

  /**
   * Whether two values have the same content, at any depth and whatever their class. It handles `NaN`, `Date`, `Map`, `Set` and cycles.
   * @example
   * equals({at: [1, 2]}, {at: [1, 2]}) // true
   */
  function equals(a: unknown): (b: unknown) => boolean

  /**
   * Whether two values have the same content, at any depth and whatever their class. It handles `NaN`, `Date`, `Map`, `Set` and cycles.
   * @example
   * equals({at: [1, 2]}, {at: [1, 2]}) // true
   */
  function equals(a: unknown, b: unknown): boolean

  /**
   * Whether the text has `part` in it, or the array has an item that `equals` it.
   * @example
   * contains('oo', 'moon') // true
   */
  function contains(part: unknown): (textOrArray: Sequence) => boolean

  /**
   * Whether the text has `part` in it, or the array has an item that `equals` it.
   * @example
   * contains('oo', 'moon') // true
   */
  function contains(part: unknown, textOrArray: Sequence): boolean

  /**
   * Whether the text begins with `prefix`.
   * @example
   * startsWith('go ', 'go north') // true
   */
  function startsWith(prefix: string): (text: string) => boolean

  /**
   * Whether the text begins with `prefix`.
   * @example
   * startsWith('go ', 'go north') // true
   */
  function startsWith(prefix: string, text: string): boolean

  /**
   * Whether `if` would take the value as true.
   * @example
   * isTruthy(0) // false
   */
  function isTruthy(value: unknown): boolean

  /**
   * Whether a text, array, object, `Map` or `Set` has nothing in it.
   * @example
   * isEmpty([]) // true
   */
  function isEmpty(collection: Collection): boolean

  /**
   * The opposite of a predicate or comparison.
   * @example
   * not(contains)('x', 'moon') // true
   */
  function not(p: Type): Comparison

  /**
   * A predicate that holds when any of these does.
   * @example
   * or(isNumber, isString)('7') // true
   */
  function or(p: Type): (q: Type, ...more: Type[]) => Comparison

  /**
   * A predicate that holds when any of these does.
   * @example
   * or(isNumber, isString)('7') // true
   */
  function or(p: Type, q: Type, ...more: Type[]): Comparison

  /**
   * A predicate that holds when all of these do.
   * @example
   * and(isString, not(isEmpty))('') // false
   */
  function and(p: Type): (q: Type, ...more: Type[]) => Comparison

  /**
   * A predicate that holds when all of these do.
   * @example
   * and(isString, not(isEmpty))('') // false
   */
  function and(p: Type, q: Type, ...more: Type[]): Comparison

  /**
   * Any value as text in capitals.
   * @example
   * uppercase('straße') // 'STRASSE'
   */
  function uppercase(value: unknown): string

  /**
   * Any value as text in small letters.
   * @example
   * lowercase('Quiet, PLEASE') // 'quiet, please'
   */
  function lowercase(value: unknown): string

  /**
   * A copy in the opposite order. Emoji and accented letters stay whole.
   * @example
   * reverse('stressed') // 'desserts'
   */
  function reverse<S extends Sequence>(textOrArray: S): Like<S>

  /**
   * Replaces every match of a text or a regular expression. `$` has no special meaning in the replacement.
   * @example
   * replace('a', 'o', 'banana') // 'bonono'
   */
  function replace(pattern: string | RegExp): {
    (replacement: string | number): (text: string) => string
    (replacement: string | number, text: string): string
  }

  /**
   * Replaces every match of a text or a regular expression. `$` has no special meaning in the replacement.
   * @example
   * replace('a', 'o', 'banana') // 'bonono'
   */
  function replace(pattern: string | RegExp, replacement: string | number): (text: string) => string

  /**
   * Replaces every match of a text or a regular expression. `$` has no special meaning in the replacement.
   * @example
   * replace('a', 'o', 'banana') // 'bonono'
   */
  function replace(pattern: string | RegExp, replacement: string | number, text: string): string

  /**
   * The numbers from `first` to `last`, both included. It is empty if `last < first`.
   * @example
   * range(3, 6) // [3, 4, 5, 6]
   */
  function range(first: number): (last: number) => number[]

  /**
   * The numbers from `first` to `last`, both included. It is empty if `last < first`.
   * @example
   * range(3, 6) // [3, 4, 5, 6]
   */
  function range(first: number, last: number): number[]

  /**
   * The first item or character, or `undefined` if there is none.
   * @example
   * firstOf(['ace', 'king']) // 'ace'
   */
  function firstOf<S extends Sequence>(textOrArray: S): S[number] | undefined

  /**
   * All but the first item or character.
   * @example
   * restOf([1, 2, 3]) // [2, 3]
   */
  function restOf<S extends Sequence>(textOrArray: S): Like<S>

  /**
   * The last item or character, or `undefined` if there is none.
   * @example
   * lastOf('moon') // 'n'
   */
  function lastOf<S extends Sequence>(textOrArray: S): S[number] | undefined

  /**
   * How many items an array, `Map` or `Set` has, characters a text has, or keys an object has.
   * @example
   * count(['ace', 'king']) // 2
   */
  function count(collection: Collection): number

  /**
   * The value at a key or index of an object, array, text or `Map`, or `undefined`.
   * @example
   * [{name: 'Oak'}, {name: 'Elm'}].map(get('name')) // ['Oak', 'Elm']
   */
  function get(key: unknown): (collection: Collection) => Any

  /**
   * The value at a key or index of an object, array, text or `Map`, or `undefined`.
   * @example
   * [{name: 'Oak'}, {name: 'Elm'}].map(get('name')) // ['Oak', 'Elm']
   */
  function get(key: unknown, collection: Collection): Any

  /**
   * Whether the object, or `Map`, has the key.
   * @example
   * hasKey('lamp', {lamp: undefined}) // true
   */
  function hasKey(key: unknown): (object: unknown) => boolean

  /**
   * Whether the object, or `Map`, has the key.
   * @example
   * hasKey('lamp', {lamp: undefined}) // true
   */
  function hasKey(key: unknown, object: unknown): boolean

  /**
   * Whether the object has the key and, if a predicate is given, its value satisfies that.
   * @example
   * has('age', isNumber, {age: 9}) // true
   */
  function has(key: unknown): (object: unknown) => boolean

  /**
   * Whether the object has the key and, if a predicate is given, its value satisfies that.
   * @example
   * has('age', isNumber, {age: 9}) // true
   */
  function has(key: unknown, predicate: Predicate): (object: unknown) => boolean

  /**
   * Whether the object has the key and, if a predicate is given, its value satisfies that.
   * @example
   * has('age', isNumber, {age: 9}) // true
   */
  function has(key: unknown, object: unknown): boolean

  /**
   * Whether the object has the key and, if a predicate is given, its value satisfies that.
   * @example
   * has('age', isNumber, {age: 9}) // true
   */
  function has(key: unknown, predicate: Type, object: unknown): boolean

  /**
   * Whether the object has the key, with a value that `equals` this one.
   * @example
   * hasEntry('at', [0, 0], {at: [0, 0]}) // true
   */
  function hasEntry(key: unknown): {
    (value: unknown): (object: unknown) => boolean
    (value: unknown, object: unknown): boolean
  }

  /**
   * Whether the object has the key, with a value that `equals` this one.
   * @example
   * hasEntry('at', [0, 0], {at: [0, 0]}) // true
   */
  function hasEntry(key: unknown, value: unknown): (object: unknown) => boolean

  /**
   * Whether the object has the key, with a value that `equals` this one.
   * @example
   * hasEntry('at', [0, 0], {at: [0, 0]}) // true
   */
  function hasEntry(key: unknown, value: unknown, object: unknown): boolean

  /**
   * `hasKey` with the key as the data.
   * @example
   * ['n', 'q'].filter(isIn({n: 'north', s: 'south'})) // ['n']
   */
  function isIn(object: object): (key: unknown) => boolean

  /**
   * `hasKey` with the key as the data.
   * @example
   * ['n', 'q'].filter(isIn({n: 'north', s: 'south'})) // ['n']
   */
  function isIn(object: object, key: unknown): boolean

  /**
   * An object with the same keys, and `fn(value)` for each value.
   * @example
   * mapObject((price) => price * 2, {tea: 2, bun: 3}) // {tea: 4, bun: 6}
   */
  function mapObject<R>(fn: (value: Any) => R): <O extends object>(object: O) => Record<keyof O, R>

  /**
   * An object with the same keys, and `fn(value)` for each value.
   * @example
   * mapObject((price) => price * 2, {tea: 2, bun: 3}) // {tea: 4, bun: 6}
   */
  function mapObject<O extends object, R>(
    fn: (value: O[keyof O]) => R,
    object: O,
  ): Record<keyof O, R>

  /**
   * Passes the value through each function in turn.
   * @example
   * doWith('drawer', reverse, uppercase) // 'REWARD'
   */
  function doWith(value: unknown, ...fns: ((value: Any) => unknown)[]): Any

  /**
   * Short for `doWith`.
   * @example
   * _(range(1, 4), restOf, count) // 3
   */
  function _(value: unknown, ...fns: ((value: Any) => unknown)[]): Any

  /**
   * Makes an action creator. Its actions have the arguments under these names, and the creator itself as `type`.
   * @example
   * action('x', 'y')(3, 4).y // 4
   */
  function action<Name extends string>(...names: Name[]): ActionCreator<Name>

  /**
   * Whether the value fits a type: a predicate, or an object of types whose keys it must have exactly.
   * @example
   * satisfies({x: isNumber}, {x: 1, y: 2}) // false
   */
  function satisfies(type: Type): (value: unknown) => boolean

  /**
   * Whether the value fits a type: a predicate, or an object of types whose keys it must have exactly.
   * @example
   * satisfies({x: isNumber}, {x: 1, y: 2}) // false
   */
  function satisfies(type: Type, value: unknown): boolean

  /**
   * Whether the value is a number, and not `NaN`.
   * @example
   * isNumber(1.5) // true
   */
  function isNumber(value: unknown): value is number

  /**
   * Whether the value is text.
   * @example
   * isString('1.5') // true
   */
  function isString(value: unknown): value is string

  /**
   * Whether the value is `true` or `false`.
   * @example
   * isBoolean(false) // true
   */
  function isBoolean(value: unknown): value is boolean

  /**
   * Whether the value is an array.
   * @example
   * isArray([]) // true
   */
  function isArray(value: unknown): value is Any[]

  /**
   * Whether the value is an object, and not an array or `null`.
   * @example
   * isObject({}) // true
   */
  function isObject(value: unknown): boolean

  /**
   * Whether the value is a function.
   * @example
   * isFunction(reverse) // true
   */
  function isFunction(value: unknown): value is (...args: Any[]) => Any

  /**
   * Whether the value is a routine.
   * @example
   * isGeneratorFunction(function* () {}) // true
   */
  function isGeneratorFunction(value: unknown): boolean

  /**
   * Whether the value is an iterator, as a called routine is.
   * @example
   * isIterator([].keys()) // true
   */
  function isIterator(value: unknown): boolean

  /**
   * Whether the value is anything at all.
   * @example
   * isAnything(undefined) // true
   */
  function isAnything(value: unknown): boolean

  /**
   * The type of arrays whose items all fit `type`.
   * @example
   * isArrayOf(isNumber)([1, 2]) // true
   */
  function isArrayOf(type: Type): (value: unknown) => boolean

  /**
   * The type of arrays whose items all fit `type`.
   * @example
   * isArrayOf(isNumber)([1, 2]) // true
   */
  function isArrayOf(type: Type, value: unknown): boolean

  /**
   * The type of objects with any keys, whose values all fit `type`.
   * @example
   * isObjectOf(isNumber)({tea: 2, bun: '3'}) // false
   */
  function isObjectOf(type: Type): (value: unknown) => boolean

  /**
   * The type of objects with any keys, whose values all fit `type`.
   * @example
   * isObjectOf(isNumber)({tea: 2, bun: '3'}) // false
   */
  function isObjectOf(type: Type, value: unknown): boolean

  /**
   * The type of `null` and of all that fits `type`.
   * @example
   * isNullOr(isString)(null) // true
   */
  function isNullOr(type: Type): (value: unknown) => boolean

  /**
   * The type of `null` and of all that fits `type`.
   * @example
   * isNullOr(isString)(null) // true
   */
  function isNullOr(type: Type, value: unknown): boolean

  /**
   * The type of values that `equals` one of these. A state starts at the first.
   * @example
   * isOneOf('day', 'night')('dusk') // false
   */
  function isOneOf(...values: unknown[]): Predicate

  /**
   * The same type, for a state that starts at `value`.
   * @example
   * defaultingTo(3, isNumber)(0) // true
   */
  function defaultingTo(value: unknown): (type: Type) => Predicate

  /**
   * The same type, for a state that starts at `value`.
   * @example
   * defaultingTo(3, isNumber)(0) // true
   */
  function defaultingTo(value: unknown, type: Type): Predicate

  /**
   * Runs a routine with a virtual clock and a state of its own, and gives a simulator. `seed` is a whole number that fixes `Math.random`, and `now` is the date at which it starts. A crash is thrown from the call that caused it.
   * @example
   * simulate(run, {seed: 7})
   */
  function simulate(
    routine: Runnable,
    options?: {state?: unknown; seed?: number; now?: string | number | Date},
  ): Simulator

  interface Console {
    log(...data: Any[]): void
    info(...data: Any[]): void
    warn(...data: Any[]): void
    error(...data: Any[]): void
    debug(...data: Any[]): void
    dir(item?: Any): void
    table(data?: Any): void
  }
  var console: Console

  interface Performance {
    now(): number
  }
  var performance: Performance

  interface TextEncoder {
    encode(input?: string): Uint8Array
  }
  var TextEncoder: {prototype: TextEncoder; new (): TextEncoder}

  interface TextDecoderOptions {
    fatal?: boolean
    ignoreBOM?: boolean
  }
  interface TextDecoder {
    decode(input?: ArrayBuffer | ArrayBufferView): string
  }
  var TextDecoder: {
    prototype: TextDecoder
    new (label?: string, options?: TextDecoderOptions): TextDecoder
  }

  function atob(data: string): string
  function btoa(data: string): string
  function structuredClone<T>(value: T): T
}

/** What `simulate` gives. */
export interface Simulator {
  /**
   * Sends an event, such as a `keyDown`. Keys also type into a prompt, a menu, or the first field of a form.
   * @example
   * simulate(run).receive(keyDown('y'))
   */
  receive(event: InputEvent | FormEvent | ChoiceEvent): this

  /**
   * Presses and lets go a key for each character. `\n` is Enter.
   * @example
   * simulate(run).type('north\n')
   */
  type(text: string): this

  /**
   * Lets virtual time pass. `waitForEvent` gets 60 frames for each second.
   * @example
   * simulate(run).wait(60)
   */
  wait(seconds: number): this

  /**
   * Asserts on the display's lines, joined with `\n`. A pending prompt or menu comes last, and a picture is its description in square brackets. Styles count only if the expected text has some.
   * @example
   * simulate(run).assertDisplay(contains, 'Score')
   */
  assertDisplay(compare: Comparison, ...expected: unknown[]): this

  /**
   * Asserts on the log's lines, joined with `\n`.
   * @example
   * simulate(run).assertLog(not(contains), 'Game over')
   */
  assertLog(compare: Comparison, ...expected: unknown[]): this

  /**
   * Asserts on the state.
   * @example
   * simulate(run).assertState(equals, {score: 0})
   */
  assertState(compare: Comparison, ...expected: unknown[]): this

  /**
   * Asserts on an array of all the shapes in the display's pictures, those in groups too.
   * @example
   * simulate(run).assertPicture(contains, circle(50, 30, 20, 'yellow'))
   */
  assertPicture(compare: Comparison, ...expected: unknown[]): this

  /**
   * Asserts on the values of the form that is showing, by label. A field with a problem has `undefined`.
   * @example
   * simulate(run).assertForm(equals, {Name: 'Ada'})
   */
  assertForm(compare: Comparison, ...expected: unknown[]): this

  /**
   * Runs a routine inside the simulated program, as the REPL does: in one process that lasts from call to call. It can send messages, call services and assert.
   * @example
   * simulate(run).evaluate(function* () { yield perform({amount: 2}) })
   */
  evaluate(routine: Runnable): this

  /**
   * Like `.evaluate`, for Lyric.
   * @example
   * simulate(run).evaluateLyric('(publish :weather :rain)')
   */
  evaluateLyric(text: string): this

  /**
   * Chooses an item that the program's `launcher` offers in the launch bar.
   * @example
   * simulate(run).launch('Say hello')
   */
  launch(title: string, nth?: number): this

  /**
   * Calls `fn(simulator)`, so that tests can share steps.
   * @example
   * simulate(run).do((game) => game.type('yes'))
   */
  do(fn: (simulator: this) => unknown): this
}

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
