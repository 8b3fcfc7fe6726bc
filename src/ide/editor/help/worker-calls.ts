type Functions = Record<string, (...args: never[]) => unknown>
type Call = {id: number; name: string; args: never[]}
type Reply = {id: number; result: unknown} | {id: number; error: string}

export type Caller<Api extends Functions> = <Name extends keyof Api & string>(
  name: Name,
  ...args: Parameters<Api[Name]>
) => Promise<Awaited<ReturnType<Api[Name]>>>

/** Calls the functions of a worker. It starts at the first call, and again after it has failed. */
export function callerOf<Api extends Functions>(start: () => Worker): Caller<Api> {
  const waiting = new Map<number, {resolve(result: never): void; reject(error: Error): void}>()
  let worker: Worker | undefined
  let lastId = 0

  function settle(reply: Reply): void {
    const call = waiting.get(reply.id)
    waiting.delete(reply.id)
    if ('error' in reply) call?.reject(new Error(reply.error))
    else call?.resolve(reply.result as never)
  }

  function fail(): void {
    worker?.terminate()
    worker = undefined
    const error = 'This part of Verse did not load. Check the connection and try again.'
    for (const id of waiting.keys()) settle({id, error})
  }

  return (name, ...args) =>
    new Promise((resolve, reject) => {
      worker ??= Object.assign(start(), {
        onmessage: ({data}: MessageEvent<Reply>) => settle(data),
        onerror: fail,
      })
      waiting.set(++lastId, {resolve, reject})
      worker.postMessage({id: lastId, name, args})
    })
}

/** The worker's side. The message of what a function throws reaches the caller. */
export function answerCalls(api: Functions): void {
  addEventListener('message', async ({data: {id, name, args}}: MessageEvent<Call>) => {
    try {
      postMessage({id, result: await api[name]!(...args)} satisfies Reply)
    } catch (error) {
      postMessage({id, error: (error as Error).message} satisfies Reply)
    }
  })
}
