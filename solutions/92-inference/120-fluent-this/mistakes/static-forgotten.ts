// The chain keeps a subclass, but `start` gives a plain `Pen` whichever class it is called on. It can infer
// the class from its own `this` parameter.
export class Pen {
  protected moves: number[] = []

  static start(): Pen {
    return new this() as never
  }

  forward(mm: number): this {
    this.moves.push(mm)
    return this
  }

  repeat(times: number, draw: (pen: this) => void): this {
    for (let done = 0; done < times; done++) draw(this)
    return this
  }
}
