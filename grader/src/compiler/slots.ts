/** Lets in as much work as there are slots for, in the order that it came. */
export class Slots {
  readonly #waiting: { count: number; enter(): void }[] = []
  #free: number

  constructor(count: number) {
    this.#free = count
  }

  async hold<Result>(count: number, work: () => Promise<Result>): Promise<Result> {
    await new Promise<void>((enter) => {
      this.#waiting.push({ count, enter })
      this.#admit()
    })
    try {
      return await work()
    } finally {
      this.#free += count
      this.#admit()
    }
  }

  #admit(): void {
    for (let next = this.#waiting[0]; next && next.count <= this.#free; next = this.#waiting[0]) {
      this.#waiting.shift()
      this.#free -= next.count
      next.enter()
    }
  }
}
