// Each method infers its receiver, as the static one has to.
export class Pen {
  protected moves: number[] = []

  static start<Class extends new () => Pen>(this: Class): InstanceType<Class> {
    return new this() as never
  }

  forward<Self extends Pen>(this: Self, mm: number): Self {
    this.moves.push(mm)
    return this
  }

  repeat<Self extends Pen>(this: Self, times: number, draw: (pen: NoInfer<Self>) => unknown): Self {
    for (let done = 0; done < times; done++) draw(this)
    return this
  }
}
