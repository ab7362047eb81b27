// The context is flattened at each step, and a constraint on the resolved value does the refusing.
type Without<T, Keys> = { [K in keyof T as Exclude<K, Keys>]: T[K] }
type Flat<T> = { [K in keyof T]: T[K] }
type Grow<Old, New> = New extends object ? Flat<Without<Old, keyof New> & New> : Old

export interface Chain<Start, Now = Start> {
  // biome-ignore lint/suspicious/noConfusingVoidType: a step that returns nothing returns void
  use: <New extends (object & { then?: never }) | Record<string, unknown> | void>(
    step: (context: Now) => New | Promise<New>,
  ) => Chain<Start, Grow<Now, New>>
  run: (start: Start) => Promise<Now>
}

export const chain = <Start extends object>(): Chain<Start> => withSteps([])

function withSteps(steps: ((context: object) => object)[]): never {
  return {
    use: (step: (context: object) => object) => withSteps([...steps, step]),
    async run(context: object) {
      for (const step of steps) context = { ...context, ...(await step(context)) }
      return context
    },
  } as never
}
