// `start` accepts a class whose constructor needs arguments, and then passes it none. Ask for a
// constructor that can be called as the body calls it.
export class Pen {
  protected moves: number[] = []

  static start<Self extends Pen>(this: new (...args: any[]) => Self): Self {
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
