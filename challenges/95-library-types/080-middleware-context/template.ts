export interface Chain<Start> {
  use(step: (context: Start) => unknown): Chain<Start>
  run(start: Start): Promise<unknown>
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
