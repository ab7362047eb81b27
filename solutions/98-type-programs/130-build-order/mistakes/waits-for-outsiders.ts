// A name that is not a key is never built, so whatever needs it looks stuck in a cycle. Only a package that
// is still waiting can hold another up.
type Graph = Record<string, readonly string[]>

// `Name` is taken apart, while `Waiting` stays whole.
type Ready<Needs extends Graph, Waiting, Name = Waiting> = Name extends string
  ? [Needs[Name][number]] extends [Exclude<keyof Needs, Waiting>]
    ? Name
    : never
  : never

type Stages<Needs extends Graph, Waiting, Done extends unknown[] = []> = [Waiting] extends [never]
  ? Done
  : [Ready<Needs, Waiting>] extends [never]
    ? never
    : Stages<Needs, Exclude<Waiting, Ready<Needs, Waiting>>, [...Done, Ready<Needs, Waiting>]>

export type BuildOrder<Needs extends Graph> = Stages<Needs, keyof Needs>
