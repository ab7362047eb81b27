// Two overloads that differ only by `any` are taken for one, since each is assignable to the other. Test
// whether they are identical.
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

type Same<A, B> = [A, B] extends [B, A] ? true : false

type Unpadded<List> = List extends [infer First, infer Second, ...infer Rest]
  ? Same<First, Second> extends true
    ? Unpadded<[Second, ...Rest]>
    : List
  : List

type Results<List> = { [Index in keyof List]: List[Index] extends Signature ? List[Index][1] : never }

export type OverloadReturns<Fn> = Results<Unpadded<SixSignatures<Fn>>>
