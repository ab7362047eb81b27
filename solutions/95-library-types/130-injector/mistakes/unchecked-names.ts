// A need that has not been provided is accepted. Its lookup gives `never`, which suits any parameter, so
// the names themselves have to be held to the container's keys.
type Needed<Services, Needs extends readonly unknown[]> = { -readonly [Index in keyof Needs]: Services[Needs[Index] & keyof Services] }

export interface Container<Services> {
  provide<Name extends string, const Needs extends readonly string[], Made>(
    name: Exclude<Name, keyof Services>,
    needs: Needs,
    make: (...needed: Needed<Services, Needs>) => Made,
  ): Container<Services & Record<Name, Made>>

  construct<Name extends string, Made, Needs extends readonly string[] = []>(
    name: Exclude<Name, keyof Services>,
    Class: { needs?: Needs; new (...needed: NoInfer<Needed<Services, Needs>>): Made },
  ): Container<Services & Record<Name, Made>>

  get<Name extends keyof Services>(name: Name): Services[Name]
}

export const container = (): Container<{}> => holding({})

function holding(services: Record<string, unknown>): never {
  const provide = (name: string, needs: string[], make: (...needed: unknown[]) => unknown) =>
    holding({ ...services, [name]: make(...needs.map((need) => services[need])) })
  return {
    provide,
    construct: (name: string, Class: any) => provide(name, Class.needs ?? [], (...needed) => new Class(...needed)),
    get: (name: string) => services[name],
  } as never
}
