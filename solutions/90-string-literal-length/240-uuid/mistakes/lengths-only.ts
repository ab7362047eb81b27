// Groups of the right lengths pass whatever is in them. Every character of a group also has to be a
// hex digit.
type Chars<S extends string> = S extends `${infer First}${infer Rest}` ? [First, ...Chars<Rest>] : []

type Lengths<S extends string> = S extends `${infer Group}-${infer Rest}`
  ? [Chars<Group>['length'], ...Lengths<Rest>]
  : [Chars<S>['length']]

export type IsUuid<S extends string> = Lengths<S> extends [8, 4, 4, 4, 12] ? true : false
