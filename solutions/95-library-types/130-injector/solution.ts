type Needed<Services, Needs extends readonly unknown[]> = { -readonly [Index in keyof Needs]: Services[Needs[Index] & keyof Services] }

export interface Container<Services> {
  provide<Name extends string, const Needs extends readonly (keyof Services)[], Made>(
    name: Exclude<Name, keyof Services>,
    needs: Needs,
    make: (...needed: Needed<Services, Needs>) => Made,
  ): Container<Services & Record<Name, Made>>

  construct<Name extends string, Made, Needs extends readonly (keyof Services)[] = []>(
    name: Exclude<Name, keyof Services>,
    Class: { needs?: Needs; new (...needed: never): Made } & NoInfer<new (...needed: Needed<Services, Needs>) => unknown>,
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
