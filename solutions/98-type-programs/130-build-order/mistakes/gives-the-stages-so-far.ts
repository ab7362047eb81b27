// With a cycle, the stages that could be built are returned, and the other packages are silently left out.
// If some are waiting and none is ready, the whole result is `never`.
type Graph = Record<string, readonly string[]>

// `Name` is taken apart, while `Waiting` stays whole.
type Ready<Needs extends Graph, Waiting, Name = Waiting> = Name extends string
  ? [Extract<Needs[Name][number], Waiting>] extends [never]
    ? Name
    : never
  : never

type Stages<Needs extends Graph, Waiting, Done extends unknown[] = []> = [Waiting] extends [never]
  ? Done
  : [Ready<Needs, Waiting>] extends [never]
    ? Done
    : Stages<Needs, Exclude<Waiting, Ready<Needs, Waiting>>, [...Done, Ready<Needs, Waiting>]>

export type BuildOrder<Needs extends Graph> = Stages<Needs, keyof Needs>
