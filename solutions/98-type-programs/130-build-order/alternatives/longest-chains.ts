// `Deep` is the packages that have a chain of at least N others below them. Stage N is those that drop out at N + 1.
type Edges<Needs extends Record<string, readonly string[]>> = {
  [Name in keyof Needs]: { [I in keyof Needs[Name] & `${number}`]: { user: Name; used: Needs[Name][I] } }[keyof Needs[Name] &
    `${number}`]
}[keyof Needs]

type Users<Edge, Used> = Edge extends { user: infer Name; used: Used } ? Name : never

type Layers<Edge, Deep, Deeper = Users<Edge, Deep>> = [Deep] extends [never]
  ? []
  : [Deep] extends [Deeper]
    ? never
    : [Exclude<Deep, Deeper>, ...Layers<Edge, Deeper>]

export type BuildOrder<Needs extends Record<string, readonly string[]>> = Layers<Edges<Needs>, keyof Needs>
