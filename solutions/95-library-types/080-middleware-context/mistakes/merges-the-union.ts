// A step after a union loses the keys that only some members have. `Omit` does not distribute, so take the
// context apart into its members before you use it.
type Spread<Context, Added> = Added extends object ? Omit<Context, keyof Added> & Added : Context

type Refusal<Added> = [Extract<Added, string | number | boolean>] extends [never] ? unknown : 'return an object or nothing'

export interface Chain<Start, Context = Start> {
  use<Returned>(
    step: ((context: Context) => Returned) & Refusal<Awaited<Returned>>,
  ): Chain<Start, Spread<Context, Awaited<Returned>>>
  run(start: Start): Promise<Context>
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
