export interface Container {
  provide(name: string, needs: readonly string[], make: (...needed: unknown[]) => unknown): Container
  construct(name: string, Class: new (...needed: never) => unknown): Container
  get(name: string): unknown
}

export const container = (): Container => holding({})

function holding(services: Record<string, unknown>): never {
  const provide = (name: string, needs: string[], make: (...needed: unknown[]) => unknown) =>
    holding({ ...services, [name]: make(...needs.map((need) => services[need])) })
  return {
    provide,
    construct: (name: string, Class: any) => provide(name, Class.needs ?? [], (...needed) => new Class(...needed)),
    get: (name: string) => services[name],
  } as never
}
