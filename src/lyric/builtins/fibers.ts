import {VerseError} from '../../runtime/for-languages'
import {apply} from '../calls'
import {Fiber, Lambda, type Builtin} from '../values'
import {aFunction, anything, builtin, kind, optional} from './define'

const aFiber = kind<Fiber>('a fiber', (value) => value instanceof Fiber)

export const fibers: Builtin[] = [
  builtin(
    {
      usage: '(fiber F)',
      summary:
        'Makes a fiber: a call that can stop at a `yield`, and go on later. It starts at the first `resume`.',
      example: '(fiber (fn () 1))',
      gives: '<fiber new>',
    },
    [aFunction],
    ([body]) => new Fiber(body),
  ),
  builtin(
    {
      usage: '(resume FIBER [X])',
      summary:
        'Runs a fiber until it yields or returns, and gives that value. `X` is what its `yield` gives, or its argument at the start.',
      example: '(let ((f (fiber (fn () (yield 1) 2)))) (list (resume f) (resume f)))',
      gives: '(1 2)',
    },
    [aFiber, optional(anything)],
    ([fiber, value = null], machine) => {
      const {status, body} = fiber
      if (status === 'done' || status === 'running')
        throw new VerseError(`This fiber is ${status}, so it cannot be resumed.`)
      machine.enter(fiber)
      if (status === 'suspended') return value
      return apply(
        body,
        body instanceof Lambda && body.parameters.length === 0 ? [] : [value],
        undefined,
        machine,
      )
    },
  ),
  builtin(
    {
      usage: '(yield [X])',
      summary:
        'Stops the running fiber, however deep in calls, and has its `resume` give this value.',
      example: '(resume (fiber (fn () (loop (yield :again)))))',
      gives: ':again',
    },
    [optional(anything)],
    ([value = null], machine) => {
      if (!machine.fiber)
        throw new VerseError(
          'yield works only in a fiber.',
          'Try: (resume (fiber (fn () (yield 1))))',
        )
      machine.leave(machine.fiber, 'suspended')
      return value
    },
  ),
  builtin(
    {
      usage: '(done? FIBER)',
      summary: 'Whether a fiber has returned or failed.',
      example: '(done? (fiber list))',
      gives: 'false',
    },
    [aFiber],
    ([fiber]) => fiber.status === 'done',
  ),
]
