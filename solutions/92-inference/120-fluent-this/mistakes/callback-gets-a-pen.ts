// `repeat` returns the subclass, but hands its callback a plain `Pen`. It is the same object, and can have
// the same type.
export class Pen {
  protected moves: number[] = []

  static start<Self extends Pen>(this: new () => Self): Self {
    return new this() as never
  }

  forward(mm: number): this {
    this.moves.push(mm)
    return this
  }

  repeat(times: number, draw: (pen: Pen) => void): this {
    for (let done = 0; done < times; done++) draw(this)
    return this
  }
}
