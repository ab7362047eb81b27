import type { Twin } from './twins.ts'

interface Tally {
  calls: number
  instantiations: number
}

/** Charges the compiler's work during a walk to the alias that the walk is in. */
export class CostMeter {
  readonly tallies = new Map<Twin, Tally>()
  readonly #read: () => Promise<number>
  readonly #open: Tally[] = []
  #last = 0

  /** `read` gives the compiler's count of instantiations so far. */
  constructor(read: () => Promise<number>) {
    this.#read = read
  }

  async enter(twin: Twin): Promise<void> {
    await this.#charge()
    const tally = this.tallies.get(twin) ?? { calls: 0, instantiations: 0 }
    tally.calls++
    this.tallies.set(twin, tally)
    this.#open.push(tally)
  }

  /** What `unmetered` makes the compiler do is charged to no alias. */
  async leave(unmetered: () => Promise<unknown> | undefined): Promise<void> {
    await this.#charge()
    this.#open.pop()
    if (await unmetered()) this.#last = await this.#read()
  }

  async #charge(): Promise<void> {
    const [tally, now] = [this.#open.at(-1), await this.#read()]
    if (tally) tally.instantiations += now - this.#last
    this.#last = now
  }
}
