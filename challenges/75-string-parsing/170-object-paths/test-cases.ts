import type { Equal, Expect } from '@type-challenges/utils'
import type { Paths } from './template'

declare const chip: unique symbol

export type Cases = {
  'lists the keys of a flat object': Expect<Equal<Paths<{ bib: number; name: string }>, 'bib' | 'name'>>
  'lists the paths that end at every level': Expect<
    Equal<
      Paths<{ runner: { club: { town: string }; age: number } }>,
      'runner' | 'runner.club' | 'runner.club.town' | 'runner.age'
    >
  >
  'follows an optional key and adds no undefined': Expect<
    Equal<Paths<{ charity?: { target?: number } }>, 'charity' | 'charity.target'>
  >
  'follows a value that may be null': Expect<
    Equal<Paths<{ result: { place: number } | null }>, 'result' | 'result.place'>
  >
  'lists the paths of every member of a union': Expect<
    Equal<Paths<{ fee: { card: string } | { voucher: string } }>, 'fee' | 'fee.card' | 'fee.voucher'>
  >
  'lists nothing of an array or tuple but its indexes': Expect<
    Equal<
      Exclude<Paths<{ laps: number[]; start: readonly [number, number] }>, `${'laps' | 'start'}.${number}`>,
      'laps' | 'start'
    >
  >
  'does not look inside dates or functions': Expect<
    Equal<Paths<{ born: Date; withdraw: { (reason: string): void; fee: number } }>, 'born' | 'withdraw'>
  >
  'writes number keys as text': Expect<
    Equal<Paths<{ splits: { 10: { pace: number } } }>, 'splits' | 'splits.10' | 'splits.10.pace'>
  >
  'leaves out symbol keys': Expect<Equal<Paths<{ [chip]: { serial: string }; wave: string }>, 'wave'>>
  'gives never for an empty object': Expect<Equal<Paths<{}>, never>>
  'gives never for a primitive': Expect<Equal<Paths<string>, never>>
  'reaches the sixth level': Expect<
    Equal<Extract<Paths<{ u: { v: { w: { x: { y: { z: 1 } } } } } }>, `${string}z`>, 'u.v.w.x.y.z'>
  >
}
