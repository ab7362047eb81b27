// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 54621f1e509c
import type { Equal, Expect } from '@type-challenges/utils'
import { fail, ok, type Result } from './template'

declare const packet: Result<string | null, 1>
declare const packet2: Result<1, string | null>
declare const packet3: Result<Date, 404>
declare const stage: () => number
declare const stage2: () => unknown
declare const packet4: Result<never, 'full'>
declare const stage3: () => void
declare const packet5: Result<null, Error>
declare const stage4: () => Result<1, 2> | string
declare const packet6: Result<Result<1, 2>, undefined>
declare const stage5: () => Promise<Result<1, 2>>
declare const packet7: Result<null, never>
declare const stage6: () => Result<1, 2> | null
declare const packet8: Result<null, 404>
declare const stage7: () => Result<1, 2> | undefined
declare const packet9: Result<string[], 'damp'>
declare const stage8: () => { ok: true; value: 1 }
declare const packet10: Result<Promise<string>, 'damp' | 'lost'>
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
declare const packet17: Result<string[], never>
const result9 = packet17.map(stage9)
declare const packet18: Result<boolean, 404>
declare const stage13: () => Result<string, 'full'>
const result10 = packet18.orElse(stage13)
declare const packet19: Result<string | null, 'full'>
declare const stage14: () => Result<string[], Error> | Result<never, 'damp'>
const result11 = packet19.andThen(stage14)
declare const packet20: Result<number, Error>
declare const stage15: () => Result<number, never> | Result<string[], Error>
declare const stage16: () => Result<null, 'full'>
declare const stage17: () => Result<number, Error>
const result12 = packet3.andThen(stage16).andThen(stage17)
declare const packet21: Result<undefined, never>
declare const stage18: () => Result<Date, 404>
declare const stage19: () => Result<never, never>
const result13 = packet21.orElse(stage18).andThen(stage19)
declare const stage20: () => Result<Result<1, 2>, Error> | Result<Promise<string>, 'damp'> | Result<string, undefined>
const result14 = packet16.orElse(stage20)
declare const packet22: Result<null, undefined>
declare const stage21: () => Result<boolean, 'damp' | 'lost'> | Result<string, 'damp' | 'lost'> | Result<never, 'full'>
const result15 = packet22.orElse(stage21)
declare const packet23: Result<string[], 'damp' | 'lost'>
declare const stage22: () => Result<undefined, 'full'> | Result<never, undefined> | Result<Result<1, 2>, undefined>
const result16 = packet23.orElse(stage22)
declare const stage23: () => Promise<string>
declare const stage24: () => Result<string, 'damp' | 'lost'> | Result<number, 'full'>
const result17 = packet5.map(stage23).orElse(stage24)
declare const packet24: Result<string, 'damp'>
declare const stage25: () => Result<Promise<string>, 404> | Result<Date, 'damp' | 'lost'>
declare const stage26: () => undefined
const result18 = packet24.orElse(stage25).map(stage26)
declare const packet25: Result<Result<1, 2>, Error>
declare const stage27: () => Result<string, never>
declare const stage28: () => Result<boolean, 'damp'>
declare const packet26: Result<string | null, undefined>
declare const stage29: () => Result<never, 404> | Result<string, 'damp'>
declare const stage30: () => Result<Date, 'damp'>
const result19 = packet26.andThen(stage29).orElse(stage30)
declare const packet27: Result<Date, 'damp' | 'lost'>
declare const stage31: () => Result<boolean, never> | Result<null, undefined>
declare const stage32: () => string[]
declare const packet28: Result<Date, undefined>
declare const stage33: () => Result<string | null, 404>
declare const stage34: () => string | null
declare const stage35: () => Result<string[], 404>
const result20 = packet28.orElse(stage33).map(stage34).orElse(stage35)
declare const stage36: () => boolean
declare const stage37: () => Result<string | null, Error> | Result<undefined, 'damp'> | Result<undefined, 'full'>
const result21 = packet28.map(stage36).map(stage36).andThen(stage37)
declare const packet29: Result<null, 'damp' | 'lost'>
declare const stage38: () => Result<string | null, 'damp' | 'lost'> | Result<Date, never> | Result<string, never>
const result22 = packet29.map(stage10).orElse(stage38).map(stage32)
declare const packet30: Result<Promise<string>, 'damp'>
declare const stage39: () => Result<never, 'damp'> | Result<Result<1, 2>, 'full'> | Result<string, Error>
declare const stage40: () => Result<Result<1, 2>, Error> | Result<string[], 'full'>
const result23 = packet30.orElse(stage39).andThen(stage40)
declare const stage41: () => Result<1, 2>
declare const stage42: () => Result<Promise<string>, 'damp'> | Result<boolean, 'damp'> | Result<number, undefined>
const result24 = packet5.map(stage32).map(stage41).andThen(stage42)
declare const packet31: Result<Promise<string>, Error>
declare const stage43: () => Result<undefined, never> | Result<string[], 'damp'> | Result<null, 'damp'>
declare const stage44: () => Result<null, Error>
const result25 = packet31.andThen(stage43).map(stage12).andThen(stage44)
declare const packet32: Result<Promise<string>, never>
declare const stage45: () => Result<Date, 404> | Result<string | null, Error> | Result<string, 'full'>
declare const packet33: Result<number, undefined>
declare const stage46: () => Result<number, never> | Result<null, 'damp' | 'lost'>
declare const stage47: () => Result<never, 'damp' | 'lost'>
declare const stage48: () => Result<Promise<string>, never>
const result26 = packet33.orElse(stage46).andThen(stage47).orElse(stage48)
declare const packet34: Result<Result<1, 2>, 'damp' | 'lost'>
declare const stage49: () => Result<null, 'damp' | 'lost'> | Result<undefined, never> | Result<boolean, undefined>
declare const stage50: () => Result<number, 'damp'> | Result<Date, undefined> | Result<null, 'full'>
const result27 = packet34.orElse(stage49).orElse(stage50)
declare const stage51: () => Result<string[], 'damp'> | Result<never, 'damp' | 'lost'> | Result<number, never>
declare const stage52: () => Result<string[], 'full'> | Result<undefined, Error>
const result28 = packet8.andThen(stage51).orElse(stage52).map(stage11)
declare const packet35: Result<boolean, undefined>
declare const stage53: () => Result<Date, Error> | Result<boolean, 'full'>
declare const stage54: () => Result<string[], 'damp' | 'lost'> | Result<null, never> | Result<string, 'damp' | 'lost'>
const result29 = packet35.orElse(stage53).map(stage).andThen(stage54)
declare const stage55: () => Result<Promise<string>, 'damp' | 'lost'> | Result<Date, 404> | Result<boolean, 404>
declare const stage56: () => Result<string[], undefined> | Result<string[], 'damp'>
const result30 = packet30.orElse(stage55).andThen(stage56).map(stage11)
declare const packet36: Result<Date, 'full'>
declare const stage57: () => Result<null, 'damp'> | Result<string[], undefined>
declare const stage58: () => Result<boolean, Error> | Result<Result<1, 2>, 404>
declare const stage59: () => Result<undefined, never> | Result<Result<1, 2>, 404>
const result31 = packet36.andThen(stage57).orElse(stage58).andThen(stage59)
declare const packet37: Result<Result<1, 2>, 'damp'>
declare const stage60: () => Result<boolean, never>
declare const stage61: () => Result<number, 404> | Result<number, undefined> | Result<string | null, 404>
declare const stage62: () => Result<string | null, never> | Result<string, 404>
const result32 = packet37.orElse(stage60).andThen(stage61).orElse(stage62)
declare const packet38: Result<Promise<string>, 404>
declare const stage63: () => Result<Result<1, 2>, never>
declare const stage64: () => Result<string | null, 'damp' | 'lost'> | Result<string[], 'full'>
declare const stage65: () => Result<Date, 404> | Result<null, 404> | Result<undefined, 'full'>
const result33 = packet38.andThen(stage63).andThen(stage64).orElse(stage65)
declare const stage66: () => Result<Promise<string>, 'full'> | Result<boolean, 404> | Result<Result<1, 2>, 'damp'>
declare const stage67: () => Result<number, 'full'> | Result<undefined, Error>
declare const stage68: () => Result<undefined, never> | Result<number, undefined> | Result<string[], 404>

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
packet3.orElse(stage4)
// @ts-expect-error 15
packet6.orElse(stage2)
// @ts-expect-error 16
packet3.andThen(stage5)
// @ts-expect-error 17
packet7.andThen(stage6)
// @ts-expect-error 18
packet8.andThen(stage7)
// @ts-expect-error 19
packet9.orElse(stage8)
// @ts-expect-error 20
packet10.orElse(stage5)
type Case21 = Expect<Equal<Extract<typeof result.outcome, { ok: false }>['error'], 404>>
type Case22 = Expect<Equal<Extract<typeof result2.outcome, { ok: true }>['value'], Date>>
type Case23 = Expect<Equal<Extract<typeof result3.outcome, { ok: false }>['error'], 404>>
type Case24 = Expect<Equal<Extract<typeof result4.outcome, { ok: false }>['error'], Error>>
type Case25 = Expect<Equal<Extract<typeof result5.outcome, { ok: false }>['error'], never>>
type Case26 = Expect<Equal<Extract<typeof result6.outcome, { ok: true }>['value'], never>>
type Case27 = Expect<Equal<Extract<typeof result7.outcome, { ok: true }>['value'], never>>
type Case28 = Expect<Equal<Extract<typeof result8.outcome, { ok: false }>['error'], never>>
type Case29 = Expect<Equal<Extract<typeof result9.outcome, { ok: true }>['value'], Date>>
type Case30 = Expect<Equal<Extract<typeof result10.outcome, { ok: false }>['error'], 'full'>>
type Case31 = Expect<Equal<Extract<typeof result11.outcome, { ok: true }>['value'], string[] | never>>
// case: 32
{ packet20.orElse(stage15).map((input) => { type Check = Expect<Equal<typeof input, number | string[]>>; return ok(1) }) }
type Case33 = Expect<Equal<Extract<typeof result12.outcome, { ok: true }>['value'], number>>
type Case34 = Expect<Equal<Extract<typeof result13.outcome, { ok: true }>['value'], never>>
type Case35 = Expect<Equal<Extract<typeof result14.outcome, { ok: false }>['error'], Error | 'damp' | undefined>>
type Case36 = Expect<Equal<Extract<typeof result15.outcome, { ok: true }>['value'], null | boolean | string | never>>
type Case37 = Expect<Equal<Extract<typeof result16.outcome, { ok: false }>['error'], 'full' | undefined>>
type Case38 = Expect<Equal<Extract<typeof result17.outcome, { ok: true }>['value'], Promise<string> | string | number>>
type Case39 = Expect<Equal<Extract<typeof result18.outcome, { ok: false }>['error'], 404 | 'damp' | 'lost'>>
// case: 40
{ packet25.orElse(stage27).andThen(stage28).andThen((input) => { type Check = Expect<Equal<typeof input, boolean>>; return ok(1) }) }
type Case41 = Expect<Equal<Extract<typeof result19.outcome, { ok: false }>['error'], 'damp'>>
// case: 42
{ packet27.orElse(stage31).map(stage32).andThen((input) => { type Check = Expect<Equal<typeof input, string[]>>; return ok(1) }) }
type Case43 = Expect<Equal<Extract<typeof result20.outcome, { ok: false }>['error'], 404>>
type Case44 = Expect<Equal<Extract<typeof result21.outcome, { ok: true }>['value'], string | null | undefined>>
type Case45 = Expect<Equal<Extract<typeof result22.outcome, { ok: true }>['value'], string[]>>
type Case46 = Expect<Equal<Extract<typeof result23.outcome, { ok: true }>['value'], Result<1, 2> | string[]>>
type Case47 = Expect<Equal<Extract<typeof result24.outcome, { ok: false }>['error'], Error | 'damp' | undefined>>
type Case48 = Expect<Equal<Extract<typeof result25.outcome, { ok: true }>['value'], null>>
// case: 49
{ packet32.orElse(stage45).map(stage11).map(stage10).orElse((input) => { type Check = Expect<Equal<typeof input, 404 | Error | 'full'>>; return ok(1) }) }
type Case50 = Expect<Equal<Extract<typeof result26.outcome, { ok: true }>['value'], never | Promise<string>>>
type Case51 = Expect<Equal<Extract<typeof result27.outcome, { ok: false }>['error'], 'damp' | undefined | 'full'>>
type Case52 = Expect<Equal<Extract<typeof result28.outcome, { ok: true }>['value'], never>>
type Case53 = Expect<Equal<Extract<typeof result29.outcome, { ok: false }>['error'], Error | 'full' | 'damp' | 'lost' | never>>
type Case54 = Expect<Equal<Extract<typeof result30.outcome, { ok: true }>['value'], never>>
type Case55 = Expect<Equal<Extract<typeof result31.outcome, { ok: false }>['error'], Error | 404 | never>>
type Case56 = Expect<Equal<Extract<typeof result32.outcome, { ok: true }>['value'], number | string | null | string>>
type Case57 = Expect<Equal<Extract<typeof result33.outcome, { ok: true }>['value'], string | null | string[] | Date | null | undefined>>
// case: 58
{ packet33.andThen(stage66).andThen(stage67).orElse(stage68).orElse((input) => { type Check = Expect<Equal<typeof input, never | undefined | 404>>; return ok(1) }) }
