// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 87351f1e489a
import type { Equal, Expect } from '@type-challenges/utils'
import { fail, ok, type Result } from './template'

declare const packet: Result<string | null, 1>
declare const packet2: Result<1, string | null>
declare const packet3: Result<Date, 404>
declare const stage: () => number
declare const stage2: () => unknown
declare const packet4: Result<never, 'full'>
declare const stage3: () => void
declare const packet5: Result<Result<1, 2>, 'damp'>
declare const packet6: Result<never, 404>
declare const stage4: () => Result<1, 2> | undefined
declare const packet7: Result<null, Error>
declare const stage5: () => { ok: true; value: 1 }
declare const packet8: Result<string[], 404>
declare const stage6: () => Result<1, 2> | string
declare const packet9: Result<string | null, 404>
declare const stage7: () => Result<1, 2> | null
declare const packet10: Result<Promise<string>, 'full'>
declare const stage8: () => Promise<Result<1, 2>>
declare const packet11: Result<string[], 'damp'>
declare const stage9: () => Date
const result = packet6.map(stage9)
declare const packet12: Result<number, 404>
const result2 = packet12.map(stage9)
const result3 = packet3.map(stage)
declare const packet13: Result<Date, Error>
const result4 = packet13.map(stage9)
declare const packet14: Result<Date, never>
declare const stage10: () => null
const result5 = packet14.map(stage10)
declare const packet15: Result<never, Error>
declare const stage11: () => never
const result6 = packet15.map(stage11)
declare const packet16: Result<never, never>
const result7 = packet16.map(stage11)
declare const stage12: () => string
const result8 = packet14.map(stage12)
declare const packet17: Result<Promise<string>, Error>
const result9 = packet17.map(stage12)
declare const packet18: Result<never, 'damp'>
declare const stage13: () => boolean
const result10 = packet18.map(stage13).map(stage9)
declare const packet19: Result<string, never>
declare const stage14: () => Result<string | null, 404> | Result<Date, Error>
const result11 = packet19.orElse(stage14)
declare const stage15: () => Result<null, 'full'>
declare const stage16: () => Result<number, Error>
const result12 = packet3.andThen(stage15).andThen(stage16)
declare const stage17: () => Result<Result<1, 2>, undefined> | Result<Date, 'damp' | 'lost'>
declare const packet20: Result<undefined, 'damp' | 'lost'>
declare const stage18: () => Result<Result<1, 2>, 'full'> | Result<undefined, never> | Result<string | null, 'damp'>
const result13 = packet20.andThen(stage18)
declare const stage19: () => Result<null, Error> | Result<never, Error>
declare const stage20: () => Result<1, 2>
const result14 = packet10.orElse(stage19).map(stage20)
declare const stage21: () => string[]
declare const stage22: () => Promise<string>
const result15 = packet12.map(stage21).map(stage22).map(stage13)
declare const packet21: Result<Result<1, 2>, Error>
declare const stage23: () => Result<string, never>
declare const stage24: () => Result<boolean, 'damp'>
declare const stage25: () => Result<number, never> | Result<null, Error> | Result<Date, never>
const result16 = packet21.map(stage).orElse(stage25)
declare const packet22: Result<number, 'damp'>
declare const stage26: () => Result<Result<1, 2>, 404> | Result<string, Error>
declare const stage27: () => Result<string | null, never>
const result17 = packet22.orElse(stage26).orElse(stage27)
declare const packet23: Result<Result<1, 2>, undefined>
declare const stage28: () => Result<boolean, never> | Result<number, 404> | Result<never, 'full'>
const result18 = packet23.andThen(stage28).map(stage11)
declare const packet24: Result<boolean, Error>
declare const stage29: () => Result<Promise<string>, 'damp'> | Result<null, 404> | Result<string, 'damp' | 'lost'>
const result19 = packet24.map(stage20).orElse(stage29)
declare const packet25: Result<never, undefined>
declare const stage30: () => Result<never, 404>
declare const stage31: () => Result<Date, 'damp' | 'lost'> | Result<string, 404> | Result<boolean, 'damp'>
const result20 = packet25.andThen(stage30).andThen(stage31)
declare const packet26: Result<string, undefined>
declare const stage32: () => Result<never, undefined> | Result<null, 404>
declare const stage33: () => Result<Promise<string>, 404> | Result<number, never>
const result21 = packet26.andThen(stage32).andThen(stage33)
declare const packet27: Result<string[], never>
declare const stage34: () => Result<number, undefined> | Result<boolean, undefined>
declare const stage35: () => Result<string[], 'damp'> | Result<string | null, undefined>
const result22 = packet27.andThen(stage34).andThen(stage35)
declare const packet28: Result<undefined, Error>
declare const stage36: () => Result<string, never> | Result<number, 'full'>
declare const stage37: () => Result<number, 'damp'> | Result<boolean, 404> | Result<null, 'full'>
const result23 = packet28.orElse(stage36).orElse(stage37)
declare const packet29: Result<Promise<string>, undefined>
declare const stage38: () => Result<string[], Error>
declare const stage39: () => Result<string | null, 'full'> | Result<Result<1, 2>, 404> | Result<undefined, 404>
const result24 = packet29.orElse(stage38).orElse(stage39)
declare const stage40: () => Result<boolean, 'damp'> | Result<number, undefined>
declare const stage41: () => Result<boolean, Error>
const result25 = packet9.andThen(stage40).andThen(stage41).map(stage11)
declare const stage42: () => Result<boolean, 'damp'> | Result<Promise<string>, never>
declare const stage43: () => Result<Date, undefined> | Result<Date, 'full'> | Result<never, 'damp' | 'lost'>
const result26 = packet5.orElse(stage42).andThen(stage43)
declare const packet30: Result<number, 'full'>
declare const stage44: () => Result<null, 'damp' | 'lost'> | Result<Date, 'damp'> | Result<never, Error>
declare const stage45: () => Result<undefined, 404>
const result27 = packet30.orElse(stage44).andThen(stage45).map(stage9)
declare const packet31: Result<number, 'damp' | 'lost'>
declare const stage46: () => string | null
declare const stage47: () => Result<never, undefined> | Result<string[], 'damp' | 'lost'> | Result<string | null, Error>
const result28 = packet31.map(stage46).orElse(stage47).map(stage21)
declare const stage48: () => Result<string, 'full'> | Result<string | null, never>
declare const stage49: () => Result<Result<1, 2>, never> | Result<Promise<string>, 'damp' | 'lost'>
const result29 = packet16.andThen(stage48).map(stage10).orElse(stage49)
declare const packet32: Result<null, 404>
declare const stage50: () => Result<string[], 'damp'> | Result<never, 'damp' | 'lost'> | Result<number, never>
declare const stage51: () => Result<string[], 'full'> | Result<undefined, Error>
const result30 = packet32.andThen(stage50).orElse(stage51).map(stage11)
declare const packet33: Result<null, 'damp'>
declare const stage52: () => Result<undefined, 'full'> | Result<string | null, 404> | Result<null, undefined>
declare const stage53: () => Result<undefined, undefined> | Result<string, Error>
declare const stage54: () => undefined
const result31 = packet33.andThen(stage52).orElse(stage53).map(stage54)
declare const packet34: Result<null, undefined>
declare const stage55: () => Result<Date, never> | Result<boolean, 'damp' | 'lost'> | Result<string[], 404>
declare const stage56: () => Result<string, 'damp'> | Result<number, Error>
declare const stage57: () => Result<Date, 404>
const result32 = packet34.orElse(stage55).orElse(stage56).orElse(stage57)
declare const packet35: Result<Promise<string>, 404>
declare const stage58: () => Result<boolean, undefined> | Result<string, 404> | Result<string, Error>
declare const stage59: () => Result<null, Error> | Result<Date, 'full'> | Result<Date, Error>
declare const packet36: Result<Promise<string>, 'damp'>
declare const stage60: () => Result<Promise<string>, 'damp' | 'lost'> | Result<Date, 404> | Result<boolean, 404>
declare const stage61: () => Result<string[], undefined> | Result<string[], 'damp'>
const result33 = packet36.orElse(stage60).andThen(stage61).map(stage11)
declare const packet37: Result<string[], 'full'>
declare const stage62: () => Result<Date, Error> | Result<boolean, 'damp' | 'lost'>
declare const stage63: () => Result<string, 'damp' | 'lost'>
declare const stage64: () => Result<null, 'damp' | 'lost'> | Result<Result<1, 2>, 'damp' | 'lost'>
const result34 = packet37.andThen(stage62).andThen(stage63).orElse(stage64)
declare const packet38: Result<number, undefined>
declare const stage65: () => Result<Promise<string>, 'full'> | Result<boolean, 404> | Result<Result<1, 2>, 'damp'>
declare const stage66: () => Result<number, 'full'> | Result<undefined, Error>
declare const stage67: () => Result<undefined, never> | Result<number, undefined> | Result<string[], 404>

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
packet3.andThen(stage2)
// @ts-expect-error 12
packet4.orElse(stage3)
// @ts-expect-error 13
packet5.orElse(stage)
// @ts-expect-error 14
packet6.orElse(stage4)
// @ts-expect-error 15
packet7.andThen(stage5)
// @ts-expect-error 16
packet8.orElse(stage6)
// @ts-expect-error 17
packet9.orElse(stage7)
// @ts-expect-error 18
packet10.andThen(stage8)
// case: 19
{ packet11.map((input) => { type Check = Expect<Equal<typeof input, string[]>>; return ok(1) }) }
type Case20 = Expect<Equal<Extract<typeof result.outcome, { ok: false }>['error'], 404>>
type Case21 = Expect<Equal<Extract<typeof result2.outcome, { ok: true }>['value'], Date>>
type Case22 = Expect<Equal<Extract<typeof result3.outcome, { ok: false }>['error'], 404>>
type Case23 = Expect<Equal<Extract<typeof result4.outcome, { ok: false }>['error'], Error>>
type Case24 = Expect<Equal<Extract<typeof result5.outcome, { ok: false }>['error'], never>>
type Case25 = Expect<Equal<Extract<typeof result6.outcome, { ok: true }>['value'], never>>
type Case26 = Expect<Equal<Extract<typeof result7.outcome, { ok: true }>['value'], never>>
type Case27 = Expect<Equal<Extract<typeof result8.outcome, { ok: false }>['error'], never>>
type Case28 = Expect<Equal<Extract<typeof result9.outcome, { ok: false }>['error'], Error>>
type Case29 = Expect<Equal<Extract<typeof result10.outcome, { ok: false }>['error'], 'damp'>>
type Case30 = Expect<Equal<Extract<typeof result11.outcome, { ok: false }>['error'], 404 | Error>>
type Case31 = Expect<Equal<Extract<typeof result12.outcome, { ok: true }>['value'], number>>
// case: 32
{ packet14.orElse(stage17).map((input) => { type Check = Expect<Equal<typeof input, Date | Result<1, 2>>>; return ok(1) }) }
type Case33 = Expect<Equal<Extract<typeof result13.outcome, { ok: false }>['error'], 'damp' | 'lost' | 'full' | never | 'damp'>>
type Case34 = Expect<Equal<Extract<typeof result14.outcome, { ok: true }>['value'], Result<1, 2>>>
type Case35 = Expect<Equal<Extract<typeof result15.outcome, { ok: false }>['error'], 404>>
// case: 36
{ packet21.orElse(stage23).andThen(stage24).andThen((input) => { type Check = Expect<Equal<typeof input, boolean>>; return ok(1) }) }
type Case37 = Expect<Equal<Extract<typeof result16.outcome, { ok: false }>['error'], never | Error>>
type Case38 = Expect<Equal<Extract<typeof result17.outcome, { ok: false }>['error'], never>>
type Case39 = Expect<Equal<Extract<typeof result18.outcome, { ok: false }>['error'], undefined | never | 404 | 'full'>>
type Case40 = Expect<Equal<Extract<typeof result19.outcome, { ok: true }>['value'], Result<1, 2> | Promise<string> | null | string>>
type Case41 = Expect<Equal<Extract<typeof result20.outcome, { ok: false }>['error'], undefined | 404 | 'damp' | 'lost' | 'damp'>>
type Case42 = Expect<Equal<Extract<typeof result21.outcome, { ok: false }>['error'], undefined | 404 | never>>
type Case43 = Expect<Equal<Extract<typeof result22.outcome, { ok: true }>['value'], string[] | string | null>>
type Case44 = Expect<Equal<Extract<typeof result23.outcome, { ok: true }>['value'], undefined | string | number | boolean | null>>
type Case45 = Expect<Equal<Extract<typeof result24.outcome, { ok: true }>['value'], Promise<string> | string[] | string | null | Result<1, 2> | undefined>>
type Case46 = Expect<Equal<Extract<typeof result25.outcome, { ok: true }>['value'], never>>
type Case47 = Expect<Equal<Extract<typeof result26.outcome, { ok: true }>['value'], Date | never>>
type Case48 = Expect<Equal<Extract<typeof result27.outcome, { ok: false }>['error'], 'damp' | 'lost' | 'damp' | Error | 404>>
type Case49 = Expect<Equal<Extract<typeof result28.outcome, { ok: true }>['value'], string[]>>
type Case50 = Expect<Equal<Extract<typeof result29.outcome, { ok: true }>['value'], null | Result<1, 2> | Promise<string>>>
type Case51 = Expect<Equal<Extract<typeof result30.outcome, { ok: true }>['value'], never>>
type Case52 = Expect<Equal<Extract<typeof result31.outcome, { ok: false }>['error'], undefined | Error>>
type Case53 = Expect<Equal<Extract<typeof result32.outcome, { ok: true }>['value'], null | Date | boolean | string[] | string | number>>
// case: 54
{ packet35.andThen(stage58).andThen(stage59).orElse((input) => { type Check = Expect<Equal<typeof input, 404 | undefined | Error | 'full'>>; return ok(1) }) }
type Case55 = Expect<Equal<Extract<typeof result33.outcome, { ok: true }>['value'], never>>
type Case56 = Expect<Equal<Extract<typeof result34.outcome, { ok: false }>['error'], 'damp' | 'lost'>>
// case: 57
{ packet38.andThen(stage65).andThen(stage66).orElse(stage67).orElse((input) => { type Check = Expect<Equal<typeof input, never | undefined | 404>>; return ok(1) }) }
