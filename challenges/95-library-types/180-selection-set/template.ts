export interface Graph<Root> {
  ask(selection: string): Promise<unknown>
}

export const graph = <Root>(send: (selection: string) => Promise<unknown>): Graph<Root> => ({ ask: send }) as never
