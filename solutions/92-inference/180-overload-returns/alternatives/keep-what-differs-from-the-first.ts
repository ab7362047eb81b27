// The first place always holds the first overload, so each later place is real unless it is a copy of that.
type Identical<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false
type Unless<Copy, Result> = Copy extends true ? [] : [Result]

export type OverloadReturns<Fn> = Fn extends {
  (...args: infer A): infer RA
  (...args: infer B): infer RB
  (...args: infer C): infer RC
  (...args: infer D): infer RD
  (...args: infer E): infer RE
  (...args: infer F): infer RF
}
  ? [
      RA,
      ...Unless<Identical<[A, RA], [B, RB]>, RB>,
      ...Unless<Identical<[A, RA], [C, RC]>, RC>,
      ...Unless<Identical<[A, RA], [D, RD]>, RD>,
      ...Unless<Identical<[A, RA], [E, RE]>, RE>,
      ...Unless<Identical<[A, RA], [F, RF]>, RF>,
    ]
  : never
