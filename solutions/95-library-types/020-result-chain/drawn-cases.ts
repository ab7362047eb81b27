// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8d07ab814fb5
import type { Equal, Expect } from '@type-challenges/utils'
import { fail, ok, type Result } from './template'

declare const packet: Result<string | null, 1>
declare const packet2: Result<1, string | null>
declare const packet3: Result<Date, 404>
declare const stage: () => number
declare const packet4: Result<never, 'full'>
declare const stage2: () => void
declare const packet5: Result<null, Error>
declare const stage3: () => unknown
declare const packet6: Result<Promise<string>, 404>
declare const packet7: Result<Promise<string>, 'full'>
declare const packet8: Result<string, 'damp'>
declare const stage4: () => { ok: true; value: 1 }
declare const packet9: Result<boolean, undefined>
declare const stage5: () => Result<1, 2> | null
declare const packet10: Result<string | null, never>
declare const stage6: () => Result<1, 2> | string
declare const packet11: Result<Result<1, 2>, never>
declare const stage7: () => Result<1, 2> | undefined
declare const packet12: Result<string[], 'damp' | 'lost'>
declare const stage8: () => Promise<Result<1, 2>>
declare const packet13: Result<string[], 'damp'>
declare const packet14: Result<never, 404>
declare const stage9: () => Date
const result = packet14.map(stage9)
declare const packet15: Result<number, 404>
const result2 = packet15.map(stage9)
const result3 = packet3.map(stage)
declare const packet16: Result<Date, Error>
const result4 = packet16.map(stage9)
declare const packet17: Result<Date, never>
declare const stage10: () => null
const result5 = packet17.map(stage10)
declare const packet18: Result<never, Error>
declare const stage11: () => never
const result6 = packet18.map(stage11)
declare const packet19: Result<never, never>
const result7 = packet19.map(stage11)
declare const stage12: () => string
const result8 = packet17.map(stage12)
declare const packet20: Result<string, 404>
declare const stage13: () => string[]
const result9 = packet20.map(stage13)
declare const packet21: Result<boolean, 'full'>
declare const stage14: () => Result<never, 'damp' | 'lost'>
const result10 = packet21.andThen(stage14)
declare const stage15: () => Result<boolean, never> | Result<string[], never>
const result11 = packet16.orElse(stage15)
declare const packet22: Result<boolean, 404>
declare const stage16: () => Result<never, 404> | Result<string | null, 404>
const result12 = packet22.orElse(stage16)
declare const stage17: () => Result<Result<1, 2>, undefined> | Result<Date, 'damp' | 'lost'>
declare const packet23: Result<null, undefined>
declare const stage18: () => Result<boolean, 'damp' | 'lost'> | Result<string, 'damp' | 'lost'> | Result<never, 'full'>
const result13 = packet23.orElse(stage18)
declare const packet24: Result<undefined, 'damp' | 'lost'>
declare const stage19: () => Result<Result<1, 2>, 'full'> | Result<undefined, never> | Result<string | null, 'damp'>
const result14 = packet24.andThen(stage19)
declare const packet25: Result<number, 'full'>
declare const stage20: () => Result<string | null, 'full'> | Result<string[], undefined>
const result15 = packet25.map(stage9).orElse(stage20)
declare const packet26: Result<number, 'damp'>
declare const stage21: () => Result<null, 404>
declare const stage22: () => Result<Date, Error> | Result<boolean, Error>
const result16 = packet26.andThen(stage21).orElse(stage22)
declare const stage23: () => Promise<string>
declare const stage24: () => Result<undefined, never> | Result<undefined, Error>
const result17 = packet9.map(stage23).andThen(stage24)
declare const packet27: Result<Result<1, 2>, Error>
declare const stage25: () => Result<string, never>
declare const stage26: () => Result<boolean, 'damp'>
declare const packet28: Result<string, 'full'>
declare const stage27: () => Result<string[], 404> | Result<Result<1, 2>, never>
declare const stage28: () => Result<number, 404>
const result18 = packet28.andThen(stage27).orElse(stage28)
declare const packet29: Result<Promise<string>, 'damp' | 'lost'>
declare const stage29: () => Result<boolean, 'damp' | 'lost'>
declare const stage30: () => Result<string[], 404>
const result19 = packet29.andThen(stage29).andThen(stage30)
declare const packet30: Result<Result<1, 2>, undefined>
declare const stage31: () => Result<string | null, 404>
declare const stage32: () => Result<string, never> | Result<Date, 404>
const result20 = packet30.orElse(stage31).andThen(stage32)
declare const stage33: () => Result<Result<1, 2>, 404> | Result<string, Error>
declare const stage34: () => Result<string | null, never>
const result21 = packet26.orElse(stage33).orElse(stage34)
declare const stage35: () => Result<undefined, Error>
const result22 = packet13.andThen(stage25).map(stage).andThen(stage35)
declare const packet31: Result<undefined, 404>
declare const stage36: () => Result<string, never> | Result<null, Error>
declare const stage37: () => string | null
const result23 = packet31.orElse(stage36).map(stage10).map(stage37)
declare const packet32: Result<Date, undefined>
declare const stage38: () => boolean
declare const stage39: () => Result<string | null, Error> | Result<undefined, 'damp'> | Result<undefined, 'full'>
const result24 = packet32.map(stage38).map(stage38).andThen(stage39)
declare const stage40: () => undefined
declare const stage41: () => Result<null, 'damp'> | Result<string, 'damp'>
const result25 = packet27.map(stage40).orElse(stage41).map(stage)
declare const packet33: Result<Promise<string>, never>
declare const stage42: () => Result<Date, 'damp'> | Result<null, 'full'>
declare const stage43: () => Result<number, 'damp' | 'lost'> | Result<string | null, 'damp' | 'lost'>
const result26 = packet33.orElse(stage42).orElse(stage43)
declare const packet34: Result<string[], 404>
declare const stage44: () => Result<string, Error> | Result<Result<1, 2>, 'damp'> | Result<Date, 'damp'>
declare const stage45: () => Result<Promise<string>, 'full'> | Result<string | null, never>
const result27 = packet34.andThen(stage44).andThen(stage45)
declare const packet35: Result<Promise<string>, 'damp'>
declare const stage46: () => Result<never, 'damp'> | Result<Result<1, 2>, 'full'> | Result<string, Error>
declare const stage47: () => Result<Result<1, 2>, Error> | Result<string[], 'full'>
const result28 = packet35.orElse(stage46).andThen(stage47)
declare const packet36: Result<Result<1, 2>, 'damp'>
declare const stage48: () => Result<boolean, 'damp'> | Result<Promise<string>, never>
declare const stage49: () => Result<Date, undefined> | Result<Date, 'full'> | Result<never, 'damp' | 'lost'>
const result29 = packet36.orElse(stage48).andThen(stage49)
declare const packet37: Result<null, 404>
declare const stage50: () => Result<string[], 'damp'> | Result<never, 'damp' | 'lost'> | Result<number, never>
declare const stage51: () => Result<string[], 'full'> | Result<undefined, Error>
const result30 = packet37.andThen(stage50).orElse(stage51).map(stage11)
declare const stage52: () => Result<boolean, undefined> | Result<string, 404> | Result<string, Error>
declare const stage53: () => Result<null, Error> | Result<Date, 'full'> | Result<Date, Error>
declare const stage54: () => Result<Promise<string>, 'damp' | 'lost'> | Result<Date, 404> | Result<boolean, 404>
declare const stage55: () => Result<string[], undefined> | Result<string[], 'damp'>
const result31 = packet35.orElse(stage54).andThen(stage55).map(stage11)
declare const stage56: () => Result<1, 2>
declare const stage57: () => Result<undefined, 'full'> | Result<Date, Error> | Result<number, undefined>
declare const stage58: () => Result<null, 'damp' | 'lost'> | Result<number, never> | Result<string | null, 'full'>
const result32 = packet30.map(stage56).andThen(stage57).andThen(stage58)
declare const stage59: () => Result<boolean, Error> | Result<Date, 'damp' | 'lost'> | Result<string[], 'damp' | 'lost'>
declare const stage60: () => Result<Date, never> | Result<string | null, undefined> | Result<Promise<string>, 404>
const result33 = packet21.map(stage12).andThen(stage59).orElse(stage60)
declare const stage61: () => Result<number, 'damp' | 'lost'> | Result<Date, 'full'>
declare const stage62: () => Result<Promise<string>, Error> | Result<number, Error> | Result<string | null, 404>
declare const stage63: () => Result<number, 'damp'> | Result<Result<1, 2>, 404>
const result34 = packet19.andThen(stage61).andThen(stage62).andThen(stage63)
declare const packet38: Result<number, undefined>
declare const stage64: () => Result<Promise<string>, 'full'> | Result<boolean, 404> | Result<Result<1, 2>, 'damp'>
declare const stage65: () => Result<number, 'full'> | Result<undefined, Error>
declare const stage66: () => Result<undefined, never> | Result<number, undefined> | Result<string[], 404>

// @ts-expect-error 1
packet.map((input: string) => ok(1))
// case: 2
packet.map((input: unknown) => ok(1))
// @ts-expect-error 3
packet2.orElse((input: string) => ok(1))
// case: 4
packet2.orElse((input: unknown) => ok(1))
// @ts-expect-error 5
packet.andThen((input: string) => ok(1))
// case: 6
packet.andThen((input: unknown) => ok(1))
// case: 7
packet.map((input: string | null) => ok(1))
// case: 8
packet2.orElse((input: string | null) => ok(1))
// @ts-expect-error 9
packet3.orElse(stage)
// case: 10
packet.andThen((input: string | null) => ok(1))
// @ts-expect-error 11
packet4.orElse(stage2)
// @ts-expect-error 12
packet5.andThen(stage3)
// @ts-expect-error 13
packet6.andThen(stage)
// @ts-expect-error 14
packet7.orElse(stage3)
// @ts-expect-error 15
packet8.orElse(stage4)
// @ts-expect-error 16
packet9.orElse(stage5)
// @ts-expect-error 17
packet10.andThen(stage6)
// @ts-expect-error 18
packet11.andThen(stage7)
// @ts-expect-error 19
packet12.orElse(stage8)
// case: 20
{ packet13.map((input) => { type Check = Expect<Equal<typeof input, string[]>>; return ok(1) }) }
type Case21 = Expect<Equal<Extract<typeof result.outcome, { ok: false }>['error'], 404>>
type Case22 = Expect<Equal<Extract<typeof result2.outcome, { ok: true }>['value'], Date>>
type Case23 = Expect<Equal<Extract<typeof result3.outcome, { ok: false }>['error'], 404>>
type Case24 = Expect<Equal<Extract<typeof result4.outcome, { ok: false }>['error'], Error>>
type Case25 = Expect<Equal<Extract<typeof result5.outcome, { ok: false }>['error'], never>>
type Case26 = Expect<Equal<Extract<typeof result6.outcome, { ok: true }>['value'], never>>
type Case27 = Expect<Equal<Extract<typeof result7.outcome, { ok: true }>['value'], never>>
type Case28 = Expect<Equal<Extract<typeof result8.outcome, { ok: false }>['error'], never>>
type Case29 = Expect<Equal<Extract<typeof result9.outcome, { ok: false }>['error'], 404>>
type Case30 = Expect<Equal<Extract<typeof result10.outcome, { ok: true }>['value'], never>>
type Case31 = Expect<Equal<Extract<typeof result11.outcome, { ok: true }>['value'], Date | boolean | string[]>>
type Case32 = Expect<Equal<Extract<typeof result12.outcome, { ok: false }>['error'], 404>>
// case: 33
{ packet17.orElse(stage17).map((input) => { type Check = Expect<Equal<typeof input, Date | Result<1, 2>>>; return ok(1) }) }
type Case34 = Expect<Equal<Extract<typeof result13.outcome, { ok: true }>['value'], null | boolean | string | never>>
type Case35 = Expect<Equal<Extract<typeof result14.outcome, { ok: false }>['error'], 'damp' | 'lost' | 'full' | never | 'damp'>>
type Case36 = Expect<Equal<Extract<typeof result15.outcome, { ok: false }>['error'], 'full' | undefined>>
type Case37 = Expect<Equal<Extract<typeof result16.outcome, { ok: false }>['error'], Error>>
type Case38 = Expect<Equal<Extract<typeof result17.outcome, { ok: true }>['value'], undefined>>
// case: 39
{ packet27.orElse(stage25).andThen(stage26).andThen((input) => { type Check = Expect<Equal<typeof input, boolean>>; return ok(1) }) }
type Case40 = Expect<Equal<Extract<typeof result18.outcome, { ok: true }>['value'], string[] | Result<1, 2> | number>>
type Case41 = Expect<Equal<Extract<typeof result19.outcome, { ok: true }>['value'], string[]>>
type Case42 = Expect<Equal<Extract<typeof result20.outcome, { ok: false }>['error'], 404 | never>>
type Case43 = Expect<Equal<Extract<typeof result21.outcome, { ok: false }>['error'], never>>
type Case44 = Expect<Equal<Extract<typeof result22.outcome, { ok: true }>['value'], undefined>>
type Case45 = Expect<Equal<Extract<typeof result23.outcome, { ok: true }>['value'], string | null>>
type Case46 = Expect<Equal<Extract<typeof result24.outcome, { ok: true }>['value'], string | null | undefined>>
type Case47 = Expect<Equal<Extract<typeof result25.outcome, { ok: false }>['error'], 'damp'>>
type Case48 = Expect<Equal<Extract<typeof result26.outcome, { ok: true }>['value'], Promise<string> | Date | null | number | string | null>>
type Case49 = Expect<Equal<Extract<typeof result27.outcome, { ok: true }>['value'], Promise<string> | string | null>>
type Case50 = Expect<Equal<Extract<typeof result28.outcome, { ok: true }>['value'], Result<1, 2> | string[]>>
type Case51 = Expect<Equal<Extract<typeof result29.outcome, { ok: true }>['value'], Date | never>>
type Case52 = Expect<Equal<Extract<typeof result30.outcome, { ok: true }>['value'], never>>
// case: 53
{ packet6.andThen(stage52).andThen(stage53).orElse((input) => { type Check = Expect<Equal<typeof input, 404 | undefined | Error | 'full'>>; return ok(1) }) }
type Case54 = Expect<Equal<Extract<typeof result31.outcome, { ok: true }>['value'], never>>
type Case55 = Expect<Equal<Extract<typeof result32.outcome, { ok: true }>['value'], null | number | string | null>>
type Case56 = Expect<Equal<Extract<typeof result33.outcome, { ok: false }>['error'], never | undefined | 404>>
type Case57 = Expect<Equal<Extract<typeof result34.outcome, { ok: false }>['error'], never | 'damp' | 'lost' | 'full' | Error | 404 | 'damp'>>
// case: 58
{ packet38.andThen(stage64).andThen(stage65).orElse(stage66).orElse((input) => { type Check = Expect<Equal<typeof input, never | undefined | 404>>; return ok(1) }) }
