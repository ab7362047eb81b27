// Services are a union of entries. The whole class is captured, and then compared with what it ought to be.
type Entry = { name: string; service: unknown }
type Find<All extends Entry, Name> = Extract<All, { name: Name }>['service']
type Args<All extends Entry, Names> = Names extends readonly [infer N, ...infer Rest] ? [Find<All, N>, ...Args<All, Rest>] : []
type NeedsOf<C> = C extends { needs: infer Names } ? Names : []
type Fresh<All extends Entry, Name> = Name extends All['name'] ? never : Name

type Wirable<All extends Entry, C> = NeedsOf<C> extends readonly All['name'][]
  ? C extends new (...args: Args<All, NeedsOf<C>>) => unknown
    ? C
    : never
  : never

export interface Container<All extends Entry = never> {
  provide<Name extends string, Names extends All['name'][], S>(
    name: Fresh<All, Name>,
    needs: [...Names],
    make: (...needed: Args<All, Names>) => S,
  ): Container<All | { name: Name; service: S }>
  construct<Name extends string, C extends new (...args: any[]) => unknown>(
    name: Fresh<All, Name>,
    Class: Wirable<All, C>,
  ): Container<All | { name: Name; service: InstanceType<C> }>
  get<Name extends All['name']>(name: Name): Find<All, Name>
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
