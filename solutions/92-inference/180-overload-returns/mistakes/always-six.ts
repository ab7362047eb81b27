// Every function gives six results. A pattern with too many signatures still matches, and the spare places
// repeat the first overload. Those copies have to be removed.
type Signature = [params: unknown, result: unknown]

type SixSignatures<Fn> = Fn extends {
  (...args: infer P1): infer R1
  (...args: infer P2): infer R2
  (...args: infer P3): infer R3
  (...args: infer P4): infer R4
  (...args: infer P5): infer R5
  (...args: infer P6): infer R6
}
  ? [[P1, R1], [P2, R2], [P3, R3], [P4, R4], [P5, R5], [P6, R6]]
  : never

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

type Unpadded<List> = List extends [infer First, infer Second, ...infer Rest]
  ? Same<First, Second> extends true
    ? Unpadded<[Second, ...Rest]>
    : List
  : List

type Results<List> = { [Index in keyof List]: List[Index] extends Signature ? List[Index][1] : never }

export type OverloadReturns<Fn> = Results<SixSignatures<Fn>>
