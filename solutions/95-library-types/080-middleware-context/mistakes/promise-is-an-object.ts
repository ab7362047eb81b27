// An async step that resolves to a string is accepted, because a promise passes for an object. Check what
// is left after `Awaited`.
type Spread<Context, Added> = Context extends unknown
  ? Added extends object
    ? Omit<Context, keyof Added> & Added
    : Context
  : never

type Refusal<Added> = [Extract<Added, string | number | boolean>] extends [never] ? unknown : 'return an object or nothing'

export interface Chain<Start, Context = Start> {
  use<Returned>(
    step: ((context: Context) => Returned) & Refusal<Returned>,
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
