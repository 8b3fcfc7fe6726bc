import type {HostAnswer} from '../../runtime/requests'
import type {Audience} from '../repl/evaluator'
import {DONE, type Terminal} from './runtime'

const NO_ANSWER: HostAnswer = {error: 'The input ended before the question had an answer.'}

/** Shows what processes print, and puts their questions one after the other. */
export function terminalOf(audience: Audience): Terminal {
  let room: Promise<void> | undefined
  let lastQuestion: Promise<unknown> = Promise.resolve()

  async function ask(prompt: string): Promise<HostAnswer> {
    const text = await audience.ask(prompt)
    return text === undefined ? NO_ANSWER : {text}
  }

  async function select(prompt: string, labels: string[]): Promise<HostAnswer> {
    const menu = labels.map((label, index) => `${index + 1}. ${label.replaceAll('\n', ' ')}`)
    for (let question = [...menu, prompt || 'Which?'].join('\n'); ;) {
      const line = await audience.ask(question)
      if (line === undefined) return NO_ANSWER
      const index = indexOf(line.trim(), labels)
      if (index !== undefined) return {text: String(index)}
      const rule = `a number from 1 to ${labels.length}, or text that only one option has`
      // Asking a pipe again would use up the answers to later questions.
      if (!process.stdin.isTTY) return {error: `select needs ${rule}, but got "${line}".`}
      question = `Type ${rule}:`
    }
  }

  return async (request) => {
    if (request.type === 'ask' || request.type === 'select') {
      const answer = lastQuestion.then(() =>
        request.type === 'ask' ? ask(request.prompt) : select(request.prompt, request.labels),
      )
      lastQuestion = answer
      return answer
    }
    if (request.type === 'crash') audience.note(request.text)
    else audience.print([request.text])
    await (room ??= new Promise<void>(audience.whenReady).finally(() => (room = undefined)))
    return DONE
  }
}

/** The number in the menu comes first, since that is what it asks for. */
function indexOf(typed: string, labels: string[]): number | undefined {
  if (/^\d+$/.test(typed) && Number(typed) - 1 in labels) return Number(typed) - 1
  if (labels.includes(typed)) return labels.indexOf(typed)
  const fitting = [...labels.keys()].filter((index) =>
    labels[index]!.toLowerCase().includes(typed.toLowerCase()),
  )
  return fitting.length === 1 ? fitting[0] : undefined
}
