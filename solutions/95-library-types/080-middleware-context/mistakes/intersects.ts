// A key that a step sets again gets both types at once, which is often `never`. The new value replaces the
// old one, so the old key has to go first.
type Spread<Context, Added> = Context extends unknown
  ? Added extends object
    ? Context & Added
    : Context
  : never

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
