import type { Equal, Expect } from '@type-challenges/utils'
import type { IsIsoDate } from './template'

export type Cases = {
  'accepts the first and the last date': Expect<Equal<[IsIsoDate<'0000-01-01'>, IsIsoDate<'9999-12-31'>], [true, true]>>
  'accepts day 31 of the other long months': Expect<
    Equal<
      [IsIsoDate<'1961-01-31'>, IsIsoDate<'1961-03-31'>, IsIsoDate<'1961-05-31'>, IsIsoDate<'1961-07-31'>],
      [true, true, true, true]
    >
  >
  'rejects day 31 of the other short months': Expect<
    Equal<[IsIsoDate<'1984-06-31'>, IsIsoDate<'1984-09-31'>, IsIsoDate<'1984-11-31'>], [false, false, false]>
  >
  'accepts other leap days': Expect<
    Equal<
      [IsIsoDate<'1600-02-29'>, IsIsoDate<'1904-02-29'>, IsIsoDate<'1972-02-29'>, IsIsoDate<'2080-02-29'>],
      [true, true, true, true]
    >
  >
  'rejects other false leap days': Expect<
    Equal<
      [IsIsoDate<'1800-02-29'>, IsIsoDate<'1990-02-29'>, IsIsoDate<'2022-02-29'>, IsIsoDate<'3000-02-29'>],
      [false, false, false, false]
    >
  >
  'rejects other layouts': Expect<
    Equal<
      [IsIsoDate<'12061-07-28'>, IsIsoDate<'2061/07/28'>, IsIsoDate<' 061-07-28'>, IsIsoDate<''>],
      [false, false, false, false]
    >
  >
  'applies the rule of 400 to early years': Expect<
    Equal<[IsIsoDate<'0100-02-29'>, IsIsoDate<'0400-02-29'>, IsIsoDate<'0004-02-29'>], [false, true, true]>
  >
  'accepts round days and the end of October': Expect<
    Equal<IsIsoDate<'1999-02-10'> | IsIsoDate<'1999-04-20'> | IsIsoDate<'1999-01-29'> | IsIsoDate<'1999-10-31'>, true>
  >
  'rejects other years that are not four digits': Expect<
    Equal<IsIsoDate<'476-09-04'> | IsIsoDate<'12024-02-29'> | IsIsoDate<'MM24-02-29'>, false>
  >
}
