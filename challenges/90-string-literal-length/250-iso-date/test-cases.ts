import type { Equal, Expect } from '@type-challenges/utils'
import type { IsIsoDate } from './template'

export type Cases = {
  'accepts the last day of a long month': Expect<Equal<IsIsoDate<'2027-08-31'> | IsIsoDate<'2027-10-31'>, true>>
  'accepts the last day of a short month': Expect<Equal<IsIsoDate<'2027-11-30'>, true>>
  'rejects day 31 of a short month': Expect<Equal<IsIsoDate<'2027-04-31'>, false>>
  'rejects day 32': Expect<Equal<IsIsoDate<'2027-01-32'>, false>>
  'rejects day 00': Expect<Equal<IsIsoDate<'2027-03-00'>, false>>
  'rejects month 13': Expect<Equal<IsIsoDate<'2027-13-01'>, false>>
  'rejects month 00': Expect<Equal<IsIsoDate<'2027-00-10'>, false>>
  'accepts 28 February in a common year': Expect<Equal<IsIsoDate<'2027-02-28'>, true>>
  'rejects 29 February in a common year': Expect<Equal<IsIsoDate<'2034-02-29'>, false>>
  'accepts 29 February in a leap year': Expect<Equal<IsIsoDate<'2036-02-29'>, true>>
  'rejects 30 February in a leap year': Expect<Equal<IsIsoDate<'2036-02-30'>, false>>
  'rejects 29 February in most years that end in 00': Expect<Equal<IsIsoDate<'2100-02-29'>, false>>
  'accepts 29 February in a year that divides by 400': Expect<Equal<IsIsoDate<'2000-02-29'>, true>>
  'accepts a year with leading zeros': Expect<Equal<IsIsoDate<'0048-02-29'>, true>>
  'rejects a year that is a number but not four digits': Expect<Equal<IsIsoDate<'2e27-08-02'>, false>>
  'rejects a month or a day of one digit': Expect<
    Equal<[IsIsoDate<'2027-8-02'>, IsIsoDate<'2027-08-2'>], [false, false]>
  >
  'rejects a time after the date': Expect<Equal<IsIsoDate<'2027-08-02T10:07'>, false>>
  'accepts 29 February in the year 0000': Expect<Equal<IsIsoDate<'0000-02-29'>, true>>
  'rejects day 31 of June, September and November': Expect<
    Equal<IsIsoDate<'2027-06-31'> | IsIsoDate<'2027-09-31'> | IsIsoDate<'2027-11-31'>, false>
  >
  'accepts days 10, 20 and 29 of other months': Expect<
    Equal<IsIsoDate<'2027-06-10'> | IsIsoDate<'2027-12-20'> | IsIsoDate<'2027-09-29'>, true>
  >
  'rejects a year of two or three digits': Expect<Equal<IsIsoDate<'27-08-02'> | IsIsoDate<'927-08-02'>, false>>
  'checks the form of the year on 29 February too': Expect<Equal<IsIsoDate<'28-02-29'>, false>>
  'rejects a year of one digit, or of none': Expect<Equal<IsIsoDate<'7-08-02'> | IsIsoDate<'-08-02'>, false>>
  'accepts leap days of the fifties, sixties and nineties': Expect<
    Equal<[IsIsoDate<'1956-02-29'>, IsIsoDate<'1968-02-29'>, IsIsoDate<'1992-02-29'>], [true, true, true]>
  >
}
