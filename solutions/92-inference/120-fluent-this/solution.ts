export class Pen {
  protected moves: number[] = []

  static start<Self extends Pen>(this: new () => Self): Self {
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
