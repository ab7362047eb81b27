// A package is built as soon as one of its needs is, while it still lacks the others. Every member of its
// tuple has to be out of the way.
type Graph = Record<string, readonly string[]>

// `Name` is taken apart, while `Waiting` stays whole.
type Ready<Needs extends Graph, Waiting, Name = Waiting> = Name extends string
  ? [Extract<Needs[Name][0], Waiting>] extends [never]
    ? Name
    : never
  : never

type Stages<Needs extends Graph, Waiting, Done extends unknown[] = []> = [Waiting] extends [never]
  ? Done
  : [Ready<Needs, Waiting>] extends [never]
    ? never
    : Stages<Needs, Exclude<Waiting, Ready<Needs, Waiting>>, [...Done, Ready<Needs, Waiting>]>

export type BuildOrder<Needs extends Graph> = Stages<Needs, keyof Needs>
