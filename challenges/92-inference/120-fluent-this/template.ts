export class Pen {
  protected moves: number[] = []

  static start(): Pen {
    return new this() as never
  }

  forward(mm: number): Pen {
    this.moves.push(mm)
    return this
  }

  repeat(times: number, draw: (pen: Pen) => void): Pen {
    for (let done = 0; done < times; done++) draw(this)
    return this
  }
}
