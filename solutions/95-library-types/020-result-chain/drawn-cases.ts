// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7ac3f388f0fd
import type { Equal, Expect } from '@type-challenges/utils'
import { fail, ok, type Result } from './template'

declare const packet: Result<string | null, 1>
declare const packet2: Result<1, string | null>
declare const packet3: Result<Date, 404>
declare const stage: () => number
declare const packet4: Result<never, 'full'>
declare const stage2: () => void
declare const packet5: Result<null, never>
declare const stage3: () => Result<1, 2> | null
declare const packet6: Result<Date, undefined>
declare const stage4: () => Result<1, 2> | string
declare const packet7: Result<Result<1, 2>, 404>
declare const stage5: () => Promise<Result<1, 2>>
declare const packet8: Result<string | null, 'damp' | 'lost'>
declare const stage6: () => unknown
declare const packet9: Result<string[], 'damp'>
declare const stage7: () => { ok: true; value: 1 }
declare const packet10: Result<Promise<string>, Error>
declare const stage8: () => Result<1, 2> | undefined
declare const packet11: Result<never, 404>
declare const stage9: () => Date
const result = packet11.map(stage9)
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
declare const packet17: Result<Promise<string>, 404>
const result9 = packet17.map(stage10)
declare const packet18: Result<boolean, 'full'>
declare const stage13: () => Result<never, 'damp' | 'lost'>
const result10 = packet18.andThen(stage13)
declare const packet19: Result<null, Error>
declare const stage14: () => Result<never, 404> | Result<undefined, undefined>
const result11 = packet19.orElse(stage14)
declare const packet20: Result<string, 'damp'>
declare const stage15: () => Result<Promise<string>, Error> | Result<Result<1, 2>, undefined>
const result12 = packet20.andThen(stage15)
declare const packet21: Result<number, 'damp' | 'lost'>
declare const stage16: () => string[]
declare const stage17: () => string | null
const result13 = packet21.map(stage16).map(stage17)
declare const stage18: () => Result<Result<1, 2>, 'damp'> | Result<string[], Error> | Result<Date, never>
const result14 = packet6.andThen(stage18)
declare const stage19: () => Result<null, 'full'>
declare const stage20: () => Result<number, Error>
const result15 = packet3.andThen(stage19).andThen(stage20)
declare const stage21: () => Result<Result<1, 2>, undefined> | Result<Date, 'damp' | 'lost'>
declare const packet22: Result<null, undefined>
declare const stage22: () => Result<boolean, 'damp' | 'lost'> | Result<string, 'damp' | 'lost'> | Result<never, 'full'>
const result16 = packet22.orElse(stage22)
declare const packet23: Result<Result<1, 2>, Error>
declare const stage23: () => Result<string, never>
declare const stage24: () => Result<boolean, 'damp'>
declare const packet24: Result<number, 'damp'>
declare const stage25: () => Result<Result<1, 2>, 404> | Result<string, Error>
declare const stage26: () => Result<string | null, never>
const result17 = packet24.orElse(stage25).orElse(stage26)
declare const packet25: Result<string | null, 'damp'>
declare const stage27: () => Result<string[], Error>
const result18 = packet25.map(stage12).map(stage).orElse(stage27)
declare const packet26: Result<Result<1, 2>, never>
declare const stage28: () => Result<boolean, 404>
declare const stage29: () => Result<string | null, 404> | Result<string | null, 'full'>
const result19 = packet26.orElse(stage28).andThen(stage29)
declare const packet27: Result<number, never>
declare const stage30: () => Result<number, 404> | Result<null, Error>
declare const stage31: () => undefined
const result20 = packet27.orElse(stage30).map(stage9).map(stage31)
declare const packet28: Result<string, undefined>
declare const stage32: () => Result<1, 2>
declare const stage33: () => Result<Result<1, 2>, Error> | Result<never, 'full'> | Result<number, 'damp'>
const result21 = packet28.map(stage32).orElse(stage33).map(stage32)
declare const packet29: Result<string[], 'damp' | 'lost'>
declare const stage34: () => Result<string | null, Error> | Result<never, Error>
declare const packet30: Result<string[], 'full'>
declare const stage35: () => Result<string[], undefined> | Result<null, Error>
declare const stage36: () => Result<Result<1, 2>, 'damp' | 'lost'> | Result<number, 'full'>
const result22 = packet30.andThen(stage35).orElse(stage36)
declare const packet31: Result<number, 'full'>
declare const stage37: () => Result<null, 'damp' | 'lost'> | Result<Date, 'damp'> | Result<never, Error>
declare const stage38: () => Result<undefined, 404>
const result23 = packet31.orElse(stage37).andThen(stage38).map(stage9)
declare const stage39: () => Result<undefined, never> | Result<string[], 'damp'> | Result<null, 'damp'>
declare const stage40: () => Result<null, Error>
const result24 = packet10.andThen(stage39).map(stage12).andThen(stage40)
declare const packet32: Result<string[], never>
declare const stage41: () => Result<null, 'full'> | Result<Result<1, 2>, 'full'> | Result<boolean, 'full'>
declare const stage42: () => boolean
declare const stage43: () => Result<Promise<string>, 'full'>
const result25 = packet32.orElse(stage41).map(stage42).orElse(stage43)
declare const packet33: Result<string | null, undefined>
declare const stage44: () => Result<Date, 404> | Result<string[], 'damp' | 'lost'> | Result<string | null, never>
declare const stage45: () => Result<never, 'damp'> | Result<never, 'damp' | 'lost'> | Result<string | null, Error>
const result26 = packet33.orElse(stage44).andThen(stage45)
declare const packet34: Result<boolean, undefined>
declare const stage46: () => Result<Date, Error> | Result<boolean, 'full'>
declare const stage47: () => Result<string[], 'damp' | 'lost'> | Result<null, never> | Result<string, 'damp' | 'lost'>
const result27 = packet34.orElse(stage46).map(stage).andThen(stage47)
declare const stage48: () => Result<boolean, undefined> | Result<string, 404> | Result<string, Error>
declare const stage49: () => Result<null, Error> | Result<Date, 'full'> | Result<Date, Error>
declare const packet35: Result<Promise<string>, 'damp'>
declare const stage50: () => Result<Promise<string>, 'damp' | 'lost'> | Result<Date, 404> | Result<boolean, 404>
declare const stage51: () => Result<string[], undefined> | Result<string[], 'damp'>
const result28 = packet35.orElse(stage50).andThen(stage51).map(stage11)
declare const packet36: Result<Date, 'full'>
declare const stage52: () => Result<never, never> | Result<Promise<string>, undefined> | Result<Promise<string>, 'damp'>
declare const stage53: () => Result<string, never> | Result<null, 404>
declare const stage54: () => Result<boolean, 'full'>
const result29 = packet36.orElse(stage52).orElse(stage53).orElse(stage54)
declare const packet37: Result<undefined, Error>
declare const stage55: () => Result<string[], 404> | Result<boolean, 'damp' | 'lost'>
declare const stage56: () => Result<string | null, 'full'> | Result<Date, 'damp' | 'lost'> | Result<Promise<string>, never>
const result30 = packet37.andThen(stage55).andThen(stage56).map(stage16)
declare const stage57: () => Result<Result<1, 2>, 404>
declare const stage58: () => Result<undefined, 'damp'> | Result<null, 'damp' | 'lost'>
declare const stage59: () => Result<Promise<string>, never> | Result<boolean, 'damp'> | Result<string, 404>
const result31 = packet8.orElse(stage57).andThen(stage58).orElse(stage59)
declare const packet38: Result<string, 'damp' | 'lost'>
declare const stage60: () => Result<string, 'damp' | 'lost'> | Result<null, undefined> | Result<number, 'full'>
declare const stage61: () => Result<string, Error> | Result<undefined, 'damp' | 'lost'> | Result<string, never>
const result32 = packet38.andThen(stage60).andThen(stage23).orElse(stage61)
declare const packet39: Result<boolean, 'damp' | 'lost'>
declare const stage62: () => Result<number, undefined> | Result<Result<1, 2>, Error>
declare const stage63: () => Result<number, never> | Result<undefined, 'full'> | Result<string | null, undefined>
declare const stage64: () => Result<number, Error> | Result<string, undefined>
const result33 = packet39.andThen(stage62).orElse(stage63).orElse(stage64)
declare const packet40: Result<number, undefined>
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
packet4.orElse(stage2)
// @ts-expect-error 12
packet5.andThen(stage3)
// @ts-expect-error 13
packet6.andThen(stage4)
// @ts-expect-error 14
packet7.orElse(stage5)
// @ts-expect-error 15
packet8.andThen(stage6)
// @ts-expect-error 16
packet9.orElse(stage7)
// @ts-expect-error 17
packet10.andThen(stage8)
// case: 18
{ packet9.map((input) => { type Check = Expect<Equal<typeof input, string[]>>; return ok(1) }) }
type Case19 = Expect<Equal<Extract<typeof result.outcome, { ok: false }>['error'], 404>>
type Case20 = Expect<Equal<Extract<typeof result2.outcome, { ok: true }>['value'], Date>>
type Case21 = Expect<Equal<Extract<typeof result3.outcome, { ok: false }>['error'], 404>>
type Case22 = Expect<Equal<Extract<typeof result4.outcome, { ok: false }>['error'], Error>>
type Case23 = Expect<Equal<Extract<typeof result5.outcome, { ok: false }>['error'], never>>
type Case24 = Expect<Equal<Extract<typeof result6.outcome, { ok: true }>['value'], never>>
type Case25 = Expect<Equal<Extract<typeof result7.outcome, { ok: true }>['value'], never>>
type Case26 = Expect<Equal<Extract<typeof result8.outcome, { ok: false }>['error'], never>>
type Case27 = Expect<Equal<Extract<typeof result9.outcome, { ok: false }>['error'], 404>>
type Case28 = Expect<Equal<Extract<typeof result10.outcome, { ok: true }>['value'], never>>
type Case29 = Expect<Equal<Extract<typeof result11.outcome, { ok: false }>['error'], 404 | undefined>>
type Case30 = Expect<Equal<Extract<typeof result12.outcome, { ok: true }>['value'], Promise<string> | Result<1, 2>>>
type Case31 = Expect<Equal<Extract<typeof result13.outcome, { ok: false }>['error'], 'damp' | 'lost'>>
type Case32 = Expect<Equal<Extract<typeof result14.outcome, { ok: true }>['value'], Result<1, 2> | string[] | Date>>
type Case33 = Expect<Equal<Extract<typeof result15.outcome, { ok: true }>['value'], number>>
// case: 34
{ packet14.orElse(stage21).map((input) => { type Check = Expect<Equal<typeof input, Date | Result<1, 2>>>; return ok(1) }) }
type Case35 = Expect<Equal<Extract<typeof result16.outcome, { ok: true }>['value'], null | boolean | string | never>>
// case: 36
{ packet23.orElse(stage23).andThen(stage24).andThen((input) => { type Check = Expect<Equal<typeof input, boolean>>; return ok(1) }) }
type Case37 = Expect<Equal<Extract<typeof result17.outcome, { ok: false }>['error'], never>>
type Case38 = Expect<Equal<Extract<typeof result18.outcome, { ok: false }>['error'], Error>>
type Case39 = Expect<Equal<Extract<typeof result19.outcome, { ok: false }>['error'], 404 | 'full'>>
type Case40 = Expect<Equal<Extract<typeof result20.outcome, { ok: true }>['value'], undefined>>
type Case41 = Expect<Equal<Extract<typeof result21.outcome, { ok: false }>['error'], Error | 'full' | 'damp'>>
// case: 42
{ packet29.map(stage).orElse(stage34).map((input) => { type Check = Expect<Equal<typeof input, number | string | null | never>>; return ok(1) }) }
type Case43 = Expect<Equal<Extract<typeof result22.outcome, { ok: true }>['value'], string[] | null | Result<1, 2> | number>>
type Case44 = Expect<Equal<Extract<typeof result23.outcome, { ok: false }>['error'], 'damp' | 'lost' | 'damp' | Error | 404>>
type Case45 = Expect<Equal<Extract<typeof result24.outcome, { ok: true }>['value'], null>>
type Case46 = Expect<Equal<Extract<typeof result25.outcome, { ok: true }>['value'], boolean | Promise<string>>>
type Case47 = Expect<Equal<Extract<typeof result26.outcome, { ok: false }>['error'], 404 | 'damp' | 'lost' | never | 'damp' | Error>>
type Case48 = Expect<Equal<Extract<typeof result27.outcome, { ok: false }>['error'], Error | 'full' | 'damp' | 'lost' | never>>
// case: 49
{ packet17.andThen(stage48).andThen(stage49).orElse((input) => { type Check = Expect<Equal<typeof input, 404 | undefined | Error | 'full'>>; return ok(1) }) }
type Case50 = Expect<Equal<Extract<typeof result28.outcome, { ok: true }>['value'], never>>
type Case51 = Expect<Equal<Extract<typeof result29.outcome, { ok: false }>['error'], 'full'>>
type Case52 = Expect<Equal<Extract<typeof result30.outcome, { ok: true }>['value'], string[]>>
type Case53 = Expect<Equal<Extract<typeof result31.outcome, { ok: true }>['value'], undefined | null | Promise<string> | boolean | string>>
type Case54 = Expect<Equal<Extract<typeof result32.outcome, { ok: true }>['value'], string | undefined>>
type Case55 = Expect<Equal<Extract<typeof result33.outcome, { ok: false }>['error'], Error | undefined>>
// case: 56
{ packet40.andThen(stage65).andThen(stage66).orElse(stage67).orElse((input) => { type Check = Expect<Equal<typeof input, never | undefined | 404>>; return ok(1) }) }
