/**
 * Small notes in Web Storage. Unlike IndexedDB it writes at once, even as the page closes. It can be
 * full or forbidden, so nothing may depend on a note being there.
 */
export class Notes {
  constructor(
    private readonly area: 'localStorage' | 'sessionStorage',
    private readonly prefix: string,
  ) {}

  read(name: string): unknown {
    return this.attempt((storage) => JSON.parse(storage.getItem(this.prefix + name) ?? ''))
  }

  /** Returns whether it was written. */
  write(name: string, value: unknown): boolean {
    const write = (storage: Storage) => (
      storage.setItem(this.prefix + name, JSON.stringify(value)),
      true
    )
    return this.attempt(write) ?? false
  }

  remove(name: string): void {
    this.attempt((storage) => storage.removeItem(this.prefix + name))
  }

  names(): string[] {
    return (this.attempt(Object.keys) ?? [])
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => key.slice(this.prefix.length))
  }

  private attempt<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(globalThis[this.area])
    } catch {
      return undefined
    }
  }
}
