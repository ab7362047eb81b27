// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3bd3779a822c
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
declare const packet17: Result<string[], never>
const result9 = packet17.map(stage9)
declare const packet18: Result<boolean, 404>
declare const stage13: () => Result<string, 'full'>
const result10 = packet18.orElse(stage13)
declare const packet19: Result<string | null, 'full'>
declare const stage14: () => Result<string[], Error> | Result<never, 'damp'>
const result11 = packet19.andThen(stage14)
declare const stage15: () => Result<null, 'full'>
declare const stage16: () => Result<number, Error>
const result12 = packet3.andThen(stage15).andThen(stage16)
declare const stage17: () => Result<Result<1, 2>, undefined> | Result<Date, 'damp' | 'lost'>
declare const stage18: () => Result<Result<1, 2>, Error> | Result<Promise<string>, 'damp'> | Result<string, undefined>
const result13 = packet16.orElse(stage18)
declare const packet20: Result<null, undefined>
declare const stage19: () => Result<boolean, 'damp' | 'lost'> | Result<string, 'damp' | 'lost'> | Result<never, 'full'>
const result14 = packet20.orElse(stage19)
declare const packet21: Result<string[], 'damp' | 'lost'>
declare const stage20: () => Result<undefined, 'full'> | Result<never, undefined> | Result<Result<1, 2>, undefined>
const result15 = packet21.orElse(stage20)
declare const stage21: () => Promise<string>
declare const stage22: () => Result<string, 'damp' | 'lost'> | Result<number, 'full'>
const result16 = packet7.map(stage21).orElse(stage22)
declare const packet22: Result<string, 'damp'>
declare const stage23: () => Result<Promise<string>, 404> | Result<Date, 'damp' | 'lost'>
declare const stage24: () => undefined
const result17 = packet22.orElse(stage23).map(stage24)
declare const packet23: Result<Result<1, 2>, Error>
declare const stage25: () => Result<string, never>
declare const stage26: () => Result<boolean, 'damp'>
declare const packet24: Result<string | null, undefined>
declare const stage27: () => Result<never, 404> | Result<string, 'damp'>
declare const stage28: () => Result<Date, 'damp'>
const result18 = packet24.andThen(stage27).orElse(stage28)
declare const packet25: Result<number, 'damp'>
declare const stage29: () => Result<Result<1, 2>, 404> | Result<string, Error>
declare const stage30: () => Result<string | null, never>
const result19 = packet25.orElse(stage29).orElse(stage30)
declare const packet26: Result<Date, undefined>
declare const stage31: () => Result<string | null, 404>
declare const stage32: () => string | null
declare const stage33: () => Result<string[], 404>
const result20 = packet26.orElse(stage31).map(stage32).orElse(stage33)
declare const stage34: () => boolean
declare const stage35: () => Result<string | null, Error> | Result<undefined, 'damp'> | Result<undefined, 'full'>
const result21 = packet26.map(stage34).map(stage34).andThen(stage35)
declare const stage36: () => Result<boolean, 'damp'> | Result<number, undefined>
declare const stage37: () => Result<boolean, Error>
const result22 = packet9.andThen(stage36).andThen(stage37).map(stage11)
declare const packet27: Result<null, 'damp' | 'lost'>
declare const stage38: () => Result<string | null, 'damp' | 'lost'> | Result<Date, never> | Result<string, never>
declare const stage39: () => string[]
const result23 = packet27.map(stage10).orElse(stage38).map(stage39)
declare const packet28: Result<Promise<string>, 'damp'>
declare const stage40: () => Result<never, 'damp'> | Result<Result<1, 2>, 'full'> | Result<string, Error>
declare const stage41: () => Result<Result<1, 2>, Error> | Result<string[], 'full'>
const result24 = packet28.orElse(stage40).andThen(stage41)
declare const stage42: () => Result<1, 2>
declare const stage43: () => Result<Promise<string>, 'damp'> | Result<boolean, 'damp'> | Result<number, undefined>
const result25 = packet7.map(stage39).map(stage42).andThen(stage43)
declare const packet29: Result<Promise<string>, Error>
declare const stage44: () => Result<undefined, never> | Result<string[], 'damp'> | Result<null, 'damp'>
declare const stage45: () => Result<null, Error>
const result26 = packet29.andThen(stage44).map(stage12).andThen(stage45)
declare const packet30: Result<number, undefined>
declare const stage46: () => Result<number, never> | Result<null, 'damp' | 'lost'>
declare const stage47: () => Result<never, 'damp' | 'lost'>
declare const stage48: () => Result<Promise<string>, never>
const result27 = packet30.orElse(stage46).andThen(stage47).orElse(stage48)
declare const packet31: Result<Result<1, 2>, 'damp' | 'lost'>
declare const stage49: () => Result<null, 'damp' | 'lost'> | Result<undefined, never> | Result<boolean, undefined>
declare const stage50: () => Result<number, 'damp'> | Result<Date, undefined> | Result<null, 'full'>
const result28 = packet31.orElse(stage49).orElse(stage50)
declare const packet32: Result<null, 404>
declare const stage51: () => Result<string[], 'damp'> | Result<never, 'damp' | 'lost'> | Result<number, never>
declare const stage52: () => Result<string[], 'full'> | Result<undefined, Error>
const result29 = packet32.andThen(stage51).orElse(stage52).map(stage11)
declare const packet33: Result<boolean, undefined>
declare const stage53: () => Result<Date, Error> | Result<boolean, 'full'>
declare const stage54: () => Result<string[], 'damp' | 'lost'> | Result<null, never> | Result<string, 'damp' | 'lost'>
const result30 = packet33.orElse(stage53).map(stage).andThen(stage54)
declare const packet34: Result<Promise<string>, 404>
declare const stage55: () => Result<boolean, undefined> | Result<string, 404> | Result<string, Error>
declare const stage56: () => Result<null, Error> | Result<Date, 'full'> | Result<Date, Error>
declare const stage57: () => Result<Promise<string>, 'damp' | 'lost'> | Result<Date, 404> | Result<boolean, 404>
declare const stage58: () => Result<string[], undefined> | Result<string[], 'damp'>
const result31 = packet28.orElse(stage57).andThen(stage58).map(stage11)
declare const packet35: Result<Date, 'full'>
declare const stage59: () => Result<null, 'damp'> | Result<string[], undefined>
declare const stage60: () => Result<boolean, Error> | Result<Result<1, 2>, 404>
declare const stage61: () => Result<undefined, never> | Result<Result<1, 2>, 404>
const result32 = packet35.andThen(stage59).orElse(stage60).andThen(stage61)
declare const stage62: () => Result<boolean, never>
declare const stage63: () => Result<number, 404> | Result<number, undefined> | Result<string | null, 404>
declare const stage64: () => Result<string | null, never> | Result<string, 404>
const result33 = packet5.orElse(stage62).andThen(stage63).orElse(stage64)
declare const stage65: () => Result<Result<1, 2>, never>
declare const stage66: () => Result<string | null, 'damp' | 'lost'> | Result<string[], 'full'>
declare const stage67: () => Result<Date, 404> | Result<null, 404> | Result<undefined, 'full'>
const result34 = packet34.andThen(stage65).andThen(stage66).orElse(stage67)
declare const stage68: () => Result<Promise<string>, 'full'> | Result<boolean, 404> | Result<Result<1, 2>, 'damp'>
declare const stage69: () => Result<number, 'full'> | Result<undefined, Error>
declare const stage70: () => Result<undefined, never> | Result<number, undefined> | Result<string[], 404>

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
type Case28 = Expect<Equal<Extract<typeof result9.outcome, { ok: true }>['value'], Date>>
type Case29 = Expect<Equal<Extract<typeof result10.outcome, { ok: false }>['error'], 'full'>>
type Case30 = Expect<Equal<Extract<typeof result11.outcome, { ok: true }>['value'], string[] | never>>
type Case31 = Expect<Equal<Extract<typeof result12.outcome, { ok: true }>['value'], number>>
// case: 32
{ packet14.orElse(stage17).map((input) => { type Check = Expect<Equal<typeof input, Date | Result<1, 2>>>; return ok(1) }) }
type Case33 = Expect<Equal<Extract<typeof result13.outcome, { ok: false }>['error'], Error | 'damp' | undefined>>
type Case34 = Expect<Equal<Extract<typeof result14.outcome, { ok: true }>['value'], null | boolean | string | never>>
type Case35 = Expect<Equal<Extract<typeof result15.outcome, { ok: false }>['error'], 'full' | undefined>>
type Case36 = Expect<Equal<Extract<typeof result16.outcome, { ok: true }>['value'], Promise<string> | string | number>>
type Case37 = Expect<Equal<Extract<typeof result17.outcome, { ok: false }>['error'], 404 | 'damp' | 'lost'>>
// case: 38
{ packet23.orElse(stage25).andThen(stage26).andThen((input) => { type Check = Expect<Equal<typeof input, boolean>>; return ok(1) }) }
type Case39 = Expect<Equal<Extract<typeof result18.outcome, { ok: false }>['error'], 'damp'>>
type Case40 = Expect<Equal<Extract<typeof result19.outcome, { ok: false }>['error'], never>>
type Case41 = Expect<Equal<Extract<typeof result20.outcome, { ok: false }>['error'], 404>>
type Case42 = Expect<Equal<Extract<typeof result21.outcome, { ok: true }>['value'], string | null | undefined>>
type Case43 = Expect<Equal<Extract<typeof result22.outcome, { ok: true }>['value'], never>>
type Case44 = Expect<Equal<Extract<typeof result23.outcome, { ok: true }>['value'], string[]>>
type Case45 = Expect<Equal<Extract<typeof result24.outcome, { ok: true }>['value'], Result<1, 2> | string[]>>
type Case46 = Expect<Equal<Extract<typeof result25.outcome, { ok: false }>['error'], Error | 'damp' | undefined>>
type Case47 = Expect<Equal<Extract<typeof result26.outcome, { ok: true }>['value'], null>>
type Case48 = Expect<Equal<Extract<typeof result27.outcome, { ok: true }>['value'], never | Promise<string>>>
type Case49 = Expect<Equal<Extract<typeof result28.outcome, { ok: false }>['error'], 'damp' | undefined | 'full'>>
type Case50 = Expect<Equal<Extract<typeof result29.outcome, { ok: true }>['value'], never>>
type Case51 = Expect<Equal<Extract<typeof result30.outcome, { ok: false }>['error'], Error | 'full' | 'damp' | 'lost' | never>>
// case: 52
{ packet34.andThen(stage55).andThen(stage56).orElse((input) => { type Check = Expect<Equal<typeof input, 404 | undefined | Error | 'full'>>; return ok(1) }) }
type Case53 = Expect<Equal<Extract<typeof result31.outcome, { ok: true }>['value'], never>>
type Case54 = Expect<Equal<Extract<typeof result32.outcome, { ok: false }>['error'], Error | 404 | never>>
type Case55 = Expect<Equal<Extract<typeof result33.outcome, { ok: true }>['value'], number | string | null | string>>
type Case56 = Expect<Equal<Extract<typeof result34.outcome, { ok: true }>['value'], string | null | string[] | Date | null | undefined>>
// case: 57
{ packet30.andThen(stage68).andThen(stage69).orElse(stage70).orElse((input) => { type Check = Expect<Equal<typeof input, never | undefined | 404>>; return ok(1) }) }
