// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8f61193127f6
import type { Equal, Expect } from '@type-challenges/utils'
import { fail, ok, type Result } from './template'

declare const packet: Result<string | null, 1>
declare const packet2: Result<1, string | null>
declare const packet3: Result<Date, 404>
declare const stage: () => number
declare const stage2: () => unknown
declare const packet4: Result<null, Error>
declare const packet5: Result<Result<1, 2>, never>
declare const stage3: () => void
declare const packet6: Result<string, 'full'>
declare const stage4: () => Result<1, 2> | null
declare const packet7: Result<never, 404>
declare const stage5: () => Result<1, 2> | undefined
declare const packet8: Result<string[], 'damp'>
declare const stage6: () => { ok: true; value: 1 }
declare const packet9: Result<string | null, never>
declare const stage7: () => Result<1, 2> | string
declare const packet10: Result<Promise<string>, 'damp' | 'lost'>
declare const stage8: () => Promise<Result<1, 2>>
declare const stage9: () => Date
const result = packet7.map(stage9)
declare const packet11: Result<number, 404>
const result2 = packet11.map(stage9)
const result3 = packet3.map(stage)
declare const packet12: Result<Date, Error>
const result4 = packet12.map(stage9)
declare const packet13: Result<Date, never>
declare const stage10: () => null
const result5 = packet13.map(stage10)
declare const packet14: Result<never, Error>
declare const stage11: () => never
const result6 = packet14.map(stage11)
declare const packet15: Result<never, never>
const result7 = packet15.map(stage11)
declare const stage12: () => string
const result8 = packet13.map(stage12)
declare const packet16: Result<Promise<string>, 404>
const result9 = packet16.map(stage10)
declare const packet17: Result<boolean, 'full'>
declare const stage13: () => Result<never, 'damp' | 'lost'>
const result10 = packet17.andThen(stage13)
declare const stage14: () => Result<never, 404> | Result<undefined, undefined>
const result11 = packet4.orElse(stage14)
declare const packet18: Result<number, 'damp'>
declare const stage15: () => string | null
const result12 = packet18.map(stage15).map(stage11)
declare const packet19: Result<string, 'damp'>
declare const stage16: () => Result<Promise<string>, Error> | Result<Result<1, 2>, undefined>
const result13 = packet19.andThen(stage16)
declare const packet20: Result<number, 'damp' | 'lost'>
declare const stage17: () => string[]
const result14 = packet20.map(stage17).map(stage15)
declare const packet21: Result<Date, undefined>
declare const stage18: () => Result<Result<1, 2>, 'damp'> | Result<string[], Error> | Result<Date, never>
const result15 = packet21.andThen(stage18)
declare const stage19: () => Result<null, 'full'>
declare const stage20: () => Result<number, Error>
const result16 = packet3.andThen(stage19).andThen(stage20)
declare const stage21: () => Result<Result<1, 2>, undefined> | Result<Date, 'damp' | 'lost'>
declare const packet22: Result<null, undefined>
declare const stage22: () => Result<boolean, 'damp' | 'lost'> | Result<string, 'damp' | 'lost'> | Result<never, 'full'>
const result17 = packet22.orElse(stage22)
declare const packet23: Result<Result<1, 2>, Error>
declare const stage23: () => Result<string, never>
declare const stage24: () => Result<boolean, 'damp'>
declare const stage25: () => Result<Result<1, 2>, 404> | Result<string, Error>
declare const stage26: () => Result<string | null, never>
const result18 = packet18.orElse(stage25).orElse(stage26)
declare const packet24: Result<string | null, 'damp'>
declare const stage27: () => Result<string[], Error>
const result19 = packet24.map(stage12).map(stage).orElse(stage27)
declare const stage28: () => Result<boolean, 404>
declare const stage29: () => Result<string | null, 404> | Result<string | null, 'full'>
const result20 = packet5.orElse(stage28).andThen(stage29)
declare const packet25: Result<number, never>
declare const stage30: () => Result<number, 404> | Result<null, Error>
declare const stage31: () => undefined
const result21 = packet25.orElse(stage30).map(stage9).map(stage31)
declare const packet26: Result<string[], 'damp' | 'lost'>
declare const stage32: () => Result<string | null, Error> | Result<never, Error>
declare const packet27: Result<string[], 'full'>
declare const stage33: () => Result<string[], undefined> | Result<null, Error>
declare const stage34: () => Result<Result<1, 2>, 'damp' | 'lost'> | Result<number, 'full'>
const result22 = packet27.andThen(stage33).orElse(stage34)
declare const packet28: Result<number, 'full'>
declare const stage35: () => Result<null, 'damp' | 'lost'> | Result<Date, 'damp'> | Result<never, Error>
declare const stage36: () => Result<undefined, 404>
const result23 = packet28.orElse(stage35).andThen(stage36).map(stage9)
declare const packet29: Result<Promise<string>, Error>
declare const stage37: () => Result<undefined, never> | Result<string[], 'damp'> | Result<null, 'damp'>
declare const stage38: () => Result<null, Error>
const result24 = packet29.andThen(stage37).map(stage12).andThen(stage38)
declare const packet30: Result<string[], never>
declare const stage39: () => Result<null, 'full'> | Result<Result<1, 2>, 'full'> | Result<boolean, 'full'>
declare const stage40: () => boolean
declare const stage41: () => Result<Promise<string>, 'full'>
const result25 = packet30.orElse(stage39).map(stage40).orElse(stage41)
declare const packet31: Result<string | null, undefined>
declare const stage42: () => Result<Date, 404> | Result<string[], 'damp' | 'lost'> | Result<string | null, never>
declare const stage43: () => Result<never, 'damp'> | Result<never, 'damp' | 'lost'> | Result<string | null, Error>
const result26 = packet31.orElse(stage42).andThen(stage43)
declare const packet32: Result<boolean, undefined>
declare const stage44: () => Result<Date, Error> | Result<boolean, 'full'>
declare const stage45: () => Result<string[], 'damp' | 'lost'> | Result<null, never> | Result<string, 'damp' | 'lost'>
const result27 = packet32.orElse(stage44).map(stage).andThen(stage45)
declare const stage46: () => Result<boolean, undefined> | Result<string, 404> | Result<string, Error>
declare const stage47: () => Result<null, Error> | Result<Date, 'full'> | Result<Date, Error>
declare const packet33: Result<Promise<string>, 'damp'>
declare const stage48: () => Result<Promise<string>, 'damp' | 'lost'> | Result<Date, 404> | Result<boolean, 404>
declare const stage49: () => Result<string[], undefined> | Result<string[], 'damp'>
const result28 = packet33.orElse(stage48).andThen(stage49).map(stage11)
declare const packet34: Result<Date, 'full'>
declare const stage50: () => Result<never, never> | Result<Promise<string>, undefined> | Result<Promise<string>, 'damp'>
declare const stage51: () => Result<string, never> | Result<null, 404>
declare const stage52: () => Result<boolean, 'full'>
const result29 = packet34.orElse(stage50).orElse(stage51).orElse(stage52)
declare const packet35: Result<undefined, Error>
declare const stage53: () => Result<string[], 404> | Result<boolean, 'damp' | 'lost'>
declare const stage54: () => Result<string | null, 'full'> | Result<Date, 'damp' | 'lost'> | Result<Promise<string>, never>
const result30 = packet35.andThen(stage53).andThen(stage54).map(stage17)
declare const packet36: Result<string | null, 'damp' | 'lost'>
declare const stage55: () => Result<Result<1, 2>, 404>
declare const stage56: () => Result<undefined, 'damp'> | Result<null, 'damp' | 'lost'>
declare const stage57: () => Result<Promise<string>, never> | Result<boolean, 'damp'> | Result<string, 404>
const result31 = packet36.orElse(stage55).andThen(stage56).orElse(stage57)
declare const packet37: Result<string, 'damp' | 'lost'>
declare const stage58: () => Result<string, 'damp' | 'lost'> | Result<null, undefined> | Result<number, 'full'>
declare const stage59: () => Result<string, Error> | Result<undefined, 'damp' | 'lost'> | Result<string, never>
const result32 = packet37.andThen(stage58).andThen(stage23).orElse(stage59)
declare const packet38: Result<boolean, 'damp' | 'lost'>
declare const stage60: () => Result<number, undefined> | Result<Result<1, 2>, Error>
declare const stage61: () => Result<number, never> | Result<undefined, 'full'> | Result<string | null, undefined>
declare const stage62: () => Result<number, Error> | Result<string, undefined>
const result33 = packet38.andThen(stage60).orElse(stage61).orElse(stage62)
declare const packet39: Result<number, undefined>
declare const stage63: () => Result<Promise<string>, 'full'> | Result<boolean, 404> | Result<Result<1, 2>, 'damp'>
declare const stage64: () => Result<number, 'full'> | Result<undefined, Error>
declare const stage65: () => Result<undefined, never> | Result<number, undefined> | Result<string[], 404>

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
packet4.orElse(stage)
// @ts-expect-error 13
packet5.andThen(stage3)
// @ts-expect-error 14
packet6.orElse(stage4)
// @ts-expect-error 15
packet7.orElse(stage5)
// @ts-expect-error 16
packet8.orElse(stage6)
// @ts-expect-error 17
packet9.andThen(stage7)
// @ts-expect-error 18
packet10.orElse(stage8)
// case: 19
{ packet8.map((input) => { type Check = Expect<Equal<typeof input, string[]>>; return ok(1) }) }
type Case20 = Expect<Equal<Extract<typeof result.outcome, { ok: false }>['error'], 404>>
type Case21 = Expect<Equal<Extract<typeof result2.outcome, { ok: true }>['value'], Date>>
type Case22 = Expect<Equal<Extract<typeof result3.outcome, { ok: false }>['error'], 404>>
type Case23 = Expect<Equal<Extract<typeof result4.outcome, { ok: false }>['error'], Error>>
type Case24 = Expect<Equal<Extract<typeof result5.outcome, { ok: false }>['error'], never>>
type Case25 = Expect<Equal<Extract<typeof result6.outcome, { ok: true }>['value'], never>>
type Case26 = Expect<Equal<Extract<typeof result7.outcome, { ok: true }>['value'], never>>
type Case27 = Expect<Equal<Extract<typeof result8.outcome, { ok: false }>['error'], never>>
type Case28 = Expect<Equal<Extract<typeof result9.outcome, { ok: false }>['error'], 404>>
type Case29 = Expect<Equal<Extract<typeof result10.outcome, { ok: true }>['value'], never>>
type Case30 = Expect<Equal<Extract<typeof result11.outcome, { ok: false }>['error'], 404 | undefined>>
type Case31 = Expect<Equal<Extract<typeof result12.outcome, { ok: false }>['error'], 'damp'>>
type Case32 = Expect<Equal<Extract<typeof result13.outcome, { ok: true }>['value'], Promise<string> | Result<1, 2>>>
type Case33 = Expect<Equal<Extract<typeof result14.outcome, { ok: false }>['error'], 'damp' | 'lost'>>
type Case34 = Expect<Equal<Extract<typeof result15.outcome, { ok: true }>['value'], Result<1, 2> | string[] | Date>>
type Case35 = Expect<Equal<Extract<typeof result16.outcome, { ok: true }>['value'], number>>
// case: 36
{ packet13.orElse(stage21).map((input) => { type Check = Expect<Equal<typeof input, Date | Result<1, 2>>>; return ok(1) }) }
type Case37 = Expect<Equal<Extract<typeof result17.outcome, { ok: true }>['value'], null | boolean | string | never>>
// case: 38
{ packet23.orElse(stage23).andThen(stage24).andThen((input) => { type Check = Expect<Equal<typeof input, boolean>>; return ok(1) }) }
type Case39 = Expect<Equal<Extract<typeof result18.outcome, { ok: false }>['error'], never>>
type Case40 = Expect<Equal<Extract<typeof result19.outcome, { ok: false }>['error'], Error>>
type Case41 = Expect<Equal<Extract<typeof result20.outcome, { ok: false }>['error'], 404 | 'full'>>
type Case42 = Expect<Equal<Extract<typeof result21.outcome, { ok: true }>['value'], undefined>>
// case: 43
{ packet26.map(stage).orElse(stage32).map((input) => { type Check = Expect<Equal<typeof input, number | string | null | never>>; return ok(1) }) }
type Case44 = Expect<Equal<Extract<typeof result22.outcome, { ok: true }>['value'], string[] | null | Result<1, 2> | number>>
type Case45 = Expect<Equal<Extract<typeof result23.outcome, { ok: false }>['error'], 'damp' | 'lost' | 'damp' | Error | 404>>
type Case46 = Expect<Equal<Extract<typeof result24.outcome, { ok: true }>['value'], null>>
type Case47 = Expect<Equal<Extract<typeof result25.outcome, { ok: true }>['value'], boolean | Promise<string>>>
type Case48 = Expect<Equal<Extract<typeof result26.outcome, { ok: false }>['error'], 404 | 'damp' | 'lost' | never | 'damp' | Error>>
type Case49 = Expect<Equal<Extract<typeof result27.outcome, { ok: false }>['error'], Error | 'full' | 'damp' | 'lost' | never>>
// case: 50
{ packet16.andThen(stage46).andThen(stage47).orElse((input) => { type Check = Expect<Equal<typeof input, 404 | undefined | Error | 'full'>>; return ok(1) }) }
type Case51 = Expect<Equal<Extract<typeof result28.outcome, { ok: true }>['value'], never>>
type Case52 = Expect<Equal<Extract<typeof result29.outcome, { ok: false }>['error'], 'full'>>
type Case53 = Expect<Equal<Extract<typeof result30.outcome, { ok: true }>['value'], string[]>>
type Case54 = Expect<Equal<Extract<typeof result31.outcome, { ok: true }>['value'], undefined | null | Promise<string> | boolean | string>>
type Case55 = Expect<Equal<Extract<typeof result32.outcome, { ok: true }>['value'], string | undefined>>
type Case56 = Expect<Equal<Extract<typeof result33.outcome, { ok: false }>['error'], Error | undefined>>
// case: 57
{ packet39.andThen(stage63).andThen(stage64).orElse(stage65).orElse((input) => { type Check = Expect<Equal<typeof input, never | undefined | 404>>; return ok(1) }) }
