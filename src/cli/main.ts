// The commands and their options. Each command loads only when it is called.
import {Command, CommanderError, InvalidArgumentError} from 'commander'
import {version} from '../../package.json'
import {nearest} from '../runtime/nearest'
import {EXIT, Failure, fileFailure} from './failure'
import {harmless} from './text/paint'

const PATH = ['[path]', 'a file, or a folder of code files', '.'] as const
const STATE = ['--state <file>', 'go on from the state in this file, and save it there'] as const
const ALLOW_EXEC = ['--allow-exec', 'let Lyric run programs, open URLs and use files'] as const
const SOCKET = ['-S, --socket <path>', "the daemon's socket, in place of the usual one"] as const

export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may go away early, which is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fileFailure(error, 'write the output').print()
    process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.failed)
  })
  try {
    await commands().parseAsync(args, {from: 'user'})
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode && EXIT.wrongCall
      return
    }
    if (!(error instanceof Failure)) throw error
    error.print()
    process.exitCode = error.exitCode
  }
}

function commands(): Command {
  const verse = new Command('verse')
    .description(
      'Verse, the live-coding IDE. With no command, serves the IDE and prints its address.',
    )
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('Try: verse --help')
    .configureOutput({outputError: (text, write) => write(harmless(text))})
  withServerOptions(verse)
    .allowExcessArguments()
    .action(async (options, {args: [word]}) => {
      if (word !== undefined) verse.error(unknownCommand(word, verse))
      await (await import('./commands/serve')).serve(options)
    })

  withServerOptions(verse.command('edit'))
    .description('open the IDE on the files of a folder')
    .argument('[folder]', 'the folder, which gets a starter project if it has no code', '.')
    .action(async (folder, options) => (await import('./commands/edit')).edit(folder, options))

  verse
    .command('test')
    .description('run the tests')
    .argument(...PATH)
    .option('--watch', 'run them again whenever a file changes')
    .option('--json', 'print the results as JSON')
    .option('--junit <file>', 'also write the results as JUnit XML')
    .action(async (path, options) => (await import('./commands/test')).test(path, options))

  verse
    .command('run')
    .description('play the program in the terminal')
    .argument(...PATH)
    .option(...STATE)
    .option(...ALLOW_EXEC)
    .action(async (path, options) => (await import('./commands/run')).run(path, options))

  verse
    .command('repl')
    .description("evaluate what you type, with the program's definitions")
    .argument(...PATH)
    .option('--run', 'also start the program, to yield effects into it')
    .option(...STATE)
    .option(...ALLOW_EXEC)
    .action(async (path, options) => (await import('./commands/repl')).repl(path, options))

  verse
    .command('build')
    .description('make the program into one HTML file')
    .argument(...PATH)
    .option('-o, --output <file>', 'the file to write', 'app.html')
    .action(async (path, options) => (await import('./commands/build')).build(path, options))

  verse
    .command('lyric')
    .description('evaluate Lyric, in the daemon if one is running (also installed as vrsctl)')
    .argument('[file]', 'a script, or - for standard input; with nothing to do, it is a REPL')
    .option('-c, --command <code>', 'evaluate this, and print its value', onlyOnce)
    .option('-s, --subscribe <topic>', "print a topic's next update", onlyOnce)
    .option('-f, --follow', 'with --subscribe, print every update')
    .option('-b, --bind <name>', 'bind a service first (may be repeated)', collect)
    .option(...SOCKET)
    .option('--local', 'use a runtime of its own, even if a daemon is running')
    .option(...ALLOW_EXEC)
    .version(version)
    .showHelpAfterError('Try: verse lyric --help')
    .action(async (file, options) => (await import('./commands/lyric')).lyric(file, options))

  verse
    .command('daemon')
    .description('keep one runtime alive, for verse lyric to use')
    .option(...SOCKET)
    .option(...ALLOW_EXEC)
    .action(async (options) => (await import('./commands/daemon')).daemon(options))

  for (const command of verse.commands) command.allowExcessArguments(false)
  return verse.helpCommand(true)
}

function withServerOptions(command: Command): Command {
  return command
    .option('--port <number>', 'the port to listen on', portOf)
    .option('--open', 'open the address in a browser')
}

function unknownCommand(word: string, {commands: known}: Command): string {
  const [meant] = nearest(
    word,
    known.map((command) => command.name()),
  )
  return `error: unknown command '${word}'${meant ? `\n(Did you mean ${meant}?)` : ''}`
}

function onlyOnce(text: string, earlier?: string): string {
  if (earlier === undefined) return text
  throw new InvalidArgumentError('This option can be given only once.')
}

function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text]
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65_536) return Number(text)
  throw new InvalidArgumentError('A port is a number from 0 to 65535.')
}
