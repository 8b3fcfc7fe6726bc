// What reaches outside the runtime. Only a host can do these, and only one that was told to.
import {Effect, VerseError} from '../../runtime/for-languages'
import type {HostRequest} from '../../runtime/requests'
import type {Machine} from '../machine'
import {print} from '../printer'
import {ReadError} from '../reader'
import {List, OK, type Builtin, type Value} from '../values'
import {anything, aString, builtin} from './define'
import {asOk} from './processes'
import {onlyFormIn} from './text'

export const outside: Builtin[] = [
  builtin<[string, ...string[]]>(
    {
      usage: '(exec PROGRAM ARGUMENT…)',
      summary:
        'Runs a program, never through a shell, and gives `(:ok OUTPUT)` without the last line end. If the program fails, that is an error. Only its own process waits.',
      example: '(exec "git" "status" "--short")',
    },
    [aString],
    ([program, ...args], machine) =>
      ask({type: 'exec', program, args}, machine, (output) =>
        List.of([OK, output.replace(/\r?\n$/, '')]),
      ),
  ),
  builtin(
    {
      usage: '(open_url URL)',
      summary: 'Opens an address in the usual browser, and gives `(:ok "")`.',
      example: '(open_url "https://example.com")',
    },
    [aString],
    ([url], machine) => ask({type: 'open_url', url}, machine, () => List.of([OK, ''])),
  ),
  builtin(
    {
      usage: '(fread PATH)',
      summary: 'Gives the one form that a file holds.',
      example: '(fread "notes.ll")',
    },
    [aString],
    ([path], machine) => ask({type: 'fread', path}, machine, (text) => formInFile(text, path)),
  ),
  builtin(
    {
      usage: '(fdump PATH X)',
      summary: 'Writes a value to a file as it prints, whole or not at all.',
      example: '(fdump "notes.ll" \'(:milk :eggs))',
    },
    [aString, anything],
    ([path, value], machine) => {
      const text = `${print(value)}\n`
      // The file's old content must not give way to what `fread` would refuse.
      onlyFormIn(text, 'What fdump writes')
      ask({type: 'fdump', path, text}, machine, asOk)
    },
  ),
]

/** A line and a column would otherwise seem to be those of the code. */
function formInFile(text: string, path: string): Value {
  try {
    return onlyFormIn(text, path)
  } catch (error) {
    if (!(error instanceof ReadError)) throw error
    throw new VerseError(`Cannot read ${path}. ${error.message}`, error.hint)
  }
}

function ask(request: HostRequest, machine: Machine, read: (text: string) => Value): void {
  machine.perform(new Effect('request', {...request, shell: machine.bindings.terminal}), read)
}
