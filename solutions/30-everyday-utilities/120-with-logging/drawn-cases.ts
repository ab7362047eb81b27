// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 05a7e7fc20bc
import type { Equal, Expect } from '@type-challenges/utils'
import { withLogging } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const thing: {}
declare const thing2: Date
declare const thing3: null
declare const thing4: RegExp
declare const thing5: bigint
declare const thing6: number
declare const thing7: object
declare const thing8: string
declare const thing9: symbol
declare const thing10: boolean
declare const thing11: unknown
declare const thing12: undefined
declare const thing13: (() => void)[]
declare const thing14: { id: number }
declare const thing15: Promise<string>
declare const thing16: new () => object
declare const thing17: { length: number }
declare const thing18: (() => void) | null
declare const thing19: Map<string, number>
declare const thing20: Promise<() => void>
declare const thing21: (() => void) | string
declare const thing22: (() => void) | undefined
declare const thing23: { readonly at?: string }
declare const thing24: { call(): void; apply(): void }
declare const thing25: { name: string; length: number }
declare const thing26: { name: string; message: string }
declare function fare(): 0
const logged = withLogging(fare)
declare function fare2(): 7
const logged2 = withLogging(fare2)
declare function fare3(): ''
const logged3 = withLogging(fare3)
declare function fare4(): -1
const logged4 = withLogging(fare4)
declare function fare5(): 7n
const logged5 = withLogging(fare5)
declare function fare6(): []
const logged6 = withLogging(fare6)
declare function fare7(): {}
const logged7 = withLogging(fare7)
declare function fare8(): '7'
const logged8 = withLogging(fare8)
declare function fare9(): any
const logged9 = withLogging(fare9)
declare function fare10(): Date
const logged10 = withLogging(fare10)
declare function fare11(): [7?]
const logged11 = withLogging(fare11)
declare function fare12(): true
const logged12 = withLogging(fare12)
declare function fare13(): void
const logged13 = withLogging(fare13)
declare function fare14(): 7[][]
const logged14 = withLogging(fare14)
declare function fare15(): Error
const logged15 = withLogging(fare15)
declare function fare16(): false
const logged16 = withLogging(fare16)
declare function fare17(): never
const logged17 = withLogging(fare17)
declare function fare18(): 'Oban'
const logged18 = withLogging(fare18)
declare function fare19(): RegExp
const logged19 = withLogging(fare19)
declare function fare20(): Set<7>
const logged20 = withLogging(fare20)
declare function fare21(): bigint
const logged21 = withLogging(fare21)
declare function fare22(): number
const logged22 = withLogging(fare22)
declare function fare23(): object
const logged23 = withLogging(fare23)
declare function fare24(): string
const logged24 = withLogging(fare24)
declare function fare25(): symbol
const logged25 = withLogging(fare25)
declare function fare26(): boolean
const logged26 = withLogging(fare26)
declare function fare27(): never[]
const logged27 = withLogging(fare27)
declare function fare28(): unknown
const logged28 = withLogging(fare28)
declare function fare29(): Function
const logged29 = withLogging(fare29)
declare function fare30(): string[]
const logged30 = withLogging(fare30)
declare function fare31(): undefined
const logged31 = withLogging(fare31)
declare function fare32(): unknown[]
const logged32 = withLogging(fare32)
declare function fare33(): () => void
const logged33 = withLogging(fare33)
declare function fare34(): readonly [7]
const logged34 = withLogging(fare34)
declare function fare35(): Promise<void>
const logged35 = withLogging(fare35)
declare function fare36(): string | null
const logged36 = withLogging(fare36)
declare function fare37(): 7 | Promise<7>
const logged37 = withLogging(fare37)
declare function fare38(): PromiseLike<7>
const logged38 = withLogging(fare38)
declare function fare39(): new () => Date
const logged39 = withLogging(fare39)
declare function fare40(): { id: number }
const logged40 = withLogging(fare40)
declare function fare41(miles: number): 7
const logged41 = withLogging(fare41)
declare function fare42(): 'day' | 'night'
const logged42 = withLogging(fare42)
declare function fare43(): Promise<string>
const logged43 = withLogging(fare43)
declare function fare44(): string | number
const logged44 = withLogging(fare44)
declare function fare45(miles: number): -1
const logged45 = withLogging(fare45)
declare function fare46(miles: number): []
const logged46 = withLogging(fare46)
declare function fare47(): [string, number]
const logged47 = withLogging(fare47)
declare function fare48(miles: number): any
const logged48 = withLogging(fare48)
declare function fare49(): Uppercase<string>
const logged49 = withLogging(fare49)
declare function fare50(): readonly number[]
const logged50 = withLogging(fare50)
declare function fare51(): string | string[]
const logged51 = withLogging(fare51)
declare function fare52(miles: number): Date
const logged52 = withLogging(fare52)
declare function fare53(miles: number): null
const logged53 = withLogging(fare53)
declare function fare54(miles: number): true
const logged54 = withLogging(fare54)
declare function fare55(miles: number): void
const logged55 = withLogging(fare55)
declare function fare56(): number | undefined
const logged56 = withLogging(fare56)
declare function fare57(): { in: { id?: 7 } }
const logged57 = withLogging(fare57)
declare function fare58(): { length: number }
const logged58 = withLogging(fare58)
declare function fare59(...rest: any[]): void
const logged59 = withLogging(fare59)
declare function fare60(miles: number): false
const logged60 = withLogging(fare60)
declare function fare61(miles: number): never
const logged61 = withLogging(fare61)
declare function fare62(): Map<string, number>
const logged62 = withLogging(fare62)
declare function fare63(): Promise<Promise<7>>
const logged63 = withLogging(fare63)
declare function fare64(): { [key: string]: 7 }
const logged64 = withLogging(fare64)
declare function fare65(a: {}, b: object): void
const logged65 = withLogging(fare65)
declare function fare66(miles: number): unknown
const logged66 = withLogging(fare66)
declare function fare67(): { id: 7 } & { at: 7 }
const logged67 = withLogging(fare67)
declare function fare68(): (id: number) => string
const logged68 = withLogging(fare68)
declare function fare69(): (number | undefined)[]
const logged69 = withLogging(fare69)
declare function fare70(...rest: unknown[]): void
const logged70 = withLogging(fare70)
declare function fare71(a: 7, ...rest: 7[]): void
const logged71 = withLogging(fare71)
declare function fare72(a: unknown, b: any): void
const logged72 = withLogging(fare72)
declare function fare73(): Date | null | undefined
const logged73 = withLogging(fare73)
declare function fare74(a: [string, number]): void
const logged74 = withLogging(fare74)
declare function fare75(a?: 1, b?: 2, c?: 3): void
const logged75 = withLogging(fare75)
declare function fare76(): { readonly at?: string }
const logged76 = withLogging(fare76)
declare function fare77(a: boolean, b: 1 | 2): void
const logged77 = withLogging(fare77)
declare function fare78(a: null, b: undefined): void
const logged78 = withLogging(fare78)
declare function fare79(...rest: [a: 1, b?: 2]): void
const logged79 = withLogging(fare79)
declare function fare80(miles: number): Promise<void>
const logged80 = withLogging(fare80)
declare function fare81(miles: number): 7 | Promise<7>
const logged81 = withLogging(fare81)
declare function fare82(...rest: (7 | undefined)[]): void
const logged82 = withLogging(fare82)
declare function fare83(): Promise<7> & { cancel(): void }
const logged83 = withLogging(fare83)
declare function fare84(a: string | undefined, b?: 7): void
const logged84 = withLogging(fare84)
declare function fare85(): { name: string; message: string }
const logged85 = withLogging(fare85)
declare function fare86(a: readonly 7[], b: Promise<7>): void
const logged86 = withLogging(fare86)
declare function fare87(a?: string | null, b?: unknown): void
const logged87 = withLogging(fare87)
declare function fare88(miles: number): (id: number) => string
const logged88 = withLogging(fare88)
declare function fare89(a: 1, b: 2, c?: 3, ...rest: string[]): void
const logged89 = withLogging(fare89)
declare function fare90(a: { readonly at?: 7 }, b: () => void): void
const logged90 = withLogging(fare90)
declare function fare91(miles: number): Promise<7> & { cancel(): void }
const logged91 = withLogging(fare91)
declare function fare92(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11): void
const logged92 = withLogging(fare92)

// @ts-expect-error 1
withLogging(thing)
// @ts-expect-error 2
withLogging(thing2)
// @ts-expect-error 3
withLogging(thing3)
// @ts-expect-error 4
withLogging(thing4)
// @ts-expect-error 5
withLogging(thing5)
// @ts-expect-error 6
withLogging(thing6)
// @ts-expect-error 7
withLogging(thing7)
// @ts-expect-error 8
withLogging(thing8)
// @ts-expect-error 9
withLogging(thing9)
// @ts-expect-error 10
withLogging(thing10)
// @ts-expect-error 11
withLogging(thing11)
// @ts-expect-error 12
withLogging(thing12)
// @ts-expect-error 13
withLogging(thing13)
// @ts-expect-error 14
withLogging(thing14)
// @ts-expect-error 15
withLogging(thing15)
// @ts-expect-error 16
withLogging(thing16)
// @ts-expect-error 17
withLogging(thing17)
// @ts-expect-error 18
withLogging(thing18)
// @ts-expect-error 19
withLogging(thing19)
// @ts-expect-error 20
withLogging(thing20)
// @ts-expect-error 21
withLogging(thing21)
// @ts-expect-error 22
withLogging(thing22)
// @ts-expect-error 23
withLogging(thing23)
// @ts-expect-error 24
withLogging(thing24)
// @ts-expect-error 25
withLogging(thing25)
// @ts-expect-error 26
withLogging(thing26)
type Case27 = Expect<Equal<ReturnType<typeof logged>, 0>>
type Case28 = Expect<Equal<ReturnType<typeof logged2>, 7>>
type Case29 = Expect<Equal<ReturnType<typeof logged3>, ''>>
type Case30 = Expect<Equal<ReturnType<typeof logged4>, -1>>
type Case31 = Expect<Equal<ReturnType<typeof logged5>, 7n>>
type Case32 = Expect<Equal<ReturnType<typeof logged6>, []>>
type Case33 = Expect<Equal<ReturnType<typeof logged7>, {}>>
type Case34 = Expect<Equal<ReturnType<typeof logged8>, '7'>>
type Case35 = Expect<Equal<ReturnType<typeof logged9>, any>>
type Case36 = Expect<Equal<ReturnType<typeof logged10>, Date>>
type Case37 = Expect<Equal<ReturnType<typeof logged11>, [7?]>>
type Case38 = Expect<Equal<ReturnType<typeof logged12>, true>>
type Case39 = Expect<Equal<Parameters<typeof logged13>, []>>
type Case40 = Expect<Equal<ReturnType<typeof logged13>, void>>
type Case41 = Expect<Equal<ReturnType<typeof logged14>, 7[][]>>
type Case42 = Expect<Equal<ReturnType<typeof logged15>, Error>>
type Case43 = Expect<Equal<ReturnType<typeof logged16>, false>>
type Case44 = Expect<Equal<ReturnType<typeof logged17>, never>>
type Case45 = Expect<Equal<ReturnType<typeof logged18>, 'Oban'>>
type Case46 = Expect<Equal<ReturnType<typeof logged19>, RegExp>>
type Case47 = Expect<Equal<ReturnType<typeof logged20>, Set<7>>>
type Case48 = Expect<Equal<ReturnType<typeof logged21>, bigint>>
type Case49 = Expect<Equal<ReturnType<typeof logged22>, number>>
type Case50 = Expect<Equal<ReturnType<typeof logged23>, object>>
type Case51 = Expect<Equal<ReturnType<typeof logged24>, string>>
type Case52 = Expect<Equal<ReturnType<typeof logged25>, symbol>>
type Case53 = Expect<Equal<ReturnType<typeof logged26>, boolean>>
type Case54 = Expect<Equal<ReturnType<typeof logged27>, never[]>>
type Case55 = Expect<Equal<ReturnType<typeof logged28>, unknown>>
type Case56 = Expect<Equal<ReturnType<typeof logged29>, Function>>
type Case57 = Expect<Equal<ReturnType<typeof logged30>, string[]>>
type Case58 = Expect<Equal<ReturnType<typeof logged31>, undefined>>
type Case59 = Expect<Equal<ReturnType<typeof logged32>, unknown[]>>
type Case60 = Expect<Equal<ReturnType<typeof logged33>, () => void>>
type Case61 = Expect<Equal<ReturnType<typeof logged34>, readonly [7]>>
type Case62 = Expect<Equal<ReturnType<typeof logged35>, Promise<void>>>
type Case63 = Expect<Equal<ReturnType<typeof logged36>, string | null>>
type Case64 = Expect<Equal<ReturnType<typeof logged37>, 7 | Promise<7>>>
type Case65 = Expect<Equal<ReturnType<typeof logged38>, PromiseLike<7>>>
type Case66 = Expect<Equal<ReturnType<typeof logged39>, new () => Date>>
type Case67 = Expect<Equal<ReturnType<typeof logged40>, { id: number }>>
type Case68 = Expect<Equal<ReturnType<typeof logged41>, 7>>
type Case69 = Expect<Equal<ReturnType<typeof logged42>, 'day' | 'night'>>
type Case70 = Expect<Equal<ReturnType<typeof logged43>, Promise<string>>>
type Case71 = Expect<Equal<ReturnType<typeof logged44>, string | number>>
type Case72 = Expect<Equal<ReturnType<typeof logged45>, -1>>
type Case73 = Expect<Equal<ReturnType<typeof logged46>, []>>
type Case74 = Expect<Equal<ReturnType<typeof logged47>, [string, number]>>
type Case75 = Expect<Equal<ReturnType<typeof logged48>, any>>
type Case76 = Expect<Equal<ReturnType<typeof logged49>, Uppercase<string>>>
type Case77 = Expect<Equal<ReturnType<typeof logged50>, readonly number[]>>
type Case78 = Expect<Equal<ReturnType<typeof logged51>, string | string[]>>
type Case79 = Expect<Equal<ReturnType<typeof logged52>, Date>>
type Case80 = Expect<Equal<ReturnType<typeof logged53>, null>>
type Case81 = Expect<Equal<ReturnType<typeof logged54>, true>>
type Case82 = Expect<Equal<ReturnType<typeof logged55>, void>>
type Case83 = Expect<Equal<ReturnType<typeof logged56>, number | undefined>>
type Case84 = Expect<Equal<ReturnType<typeof logged57>, { in: { id?: 7 } }>>
type Case85 = Expect<Equal<ReturnType<typeof logged58>, { length: number }>>
type Case86 = Expect<Exactly<Parameters<typeof logged59>, any[]>>
type Case87 = Expect<Equal<ReturnType<typeof logged60>, false>>
type Case88 = Expect<Equal<ReturnType<typeof logged61>, never>>
type Case89 = Expect<Equal<ReturnType<typeof logged62>, Map<string, number>>>
type Case90 = Expect<Equal<ReturnType<typeof logged63>, Promise<Promise<7>>>>
type Case91 = Expect<Equal<ReturnType<typeof logged64>, { [key: string]: 7 }>>
type Case92 = Expect<Equal<Parameters<typeof logged65>, [{}, object]>>
type Case93 = Expect<Equal<ReturnType<typeof logged66>, unknown>>
type Case94 = Expect<Equal<ReturnType<typeof logged67>, { id: 7 } & { at: 7 }>>
type Case95 = Expect<Equal<ReturnType<typeof logged68>, (id: number) => string>>
type Case96 = Expect<Equal<ReturnType<typeof logged69>, (number | undefined)[]>>
type Case97 = Expect<Exactly<Parameters<typeof logged70>, unknown[]>>
type Case98 = Expect<Exactly<Parameters<typeof logged71>, [7, ...7[]]>>
type Case99 = Expect<Equal<Parameters<typeof logged72>, [unknown, any]>>
type Case100 = Expect<Equal<ReturnType<typeof logged73>, Date | null | undefined>>
type Case101 = Expect<Equal<Parameters<typeof logged74>, [[string, number]]>>
type Case102 = Expect<Equal<Parameters<typeof logged75>, [1?, 2?, 3?]>>
type Case103 = Expect<Equal<ReturnType<typeof logged76>, { readonly at?: string }>>
type Case104 = Expect<Equal<Parameters<typeof logged77>, [boolean, 1 | 2]>>
type Case105 = Expect<Equal<Parameters<typeof logged78>, [null, undefined]>>
type Case106 = Expect<Exactly<Parameters<typeof logged79>, [1, 2?]>>
type Case107 = Expect<Equal<ReturnType<typeof logged80>, Promise<void>>>
type Case108 = Expect<Equal<ReturnType<typeof logged81>, 7 | Promise<7>>>
type Case109 = Expect<Exactly<Parameters<typeof logged82>, (7 | undefined)[]>>
type Case110 = Expect<Equal<ReturnType<typeof logged83>, Promise<7> & { cancel(): void }>>
type Case111 = Expect<Equal<Parameters<typeof logged84>, [string | undefined, 7?]>>
type Case112 = Expect<Equal<ReturnType<typeof logged85>, { name: string; message: string }>>
type Case113 = Expect<Equal<Parameters<typeof logged86>, [readonly 7[], Promise<7>]>>
type Case114 = Expect<Equal<Parameters<typeof logged87>, [(string | null)?, unknown?]>>
type Case115 = Expect<Equal<ReturnType<typeof logged88>, (id: number) => string>>
type Case116 = Expect<Exactly<Parameters<typeof logged89>, [1, 2, 3?, ...string[]]>>
type Case117 = Expect<Equal<Parameters<typeof logged90>, [{ readonly at?: 7 }, () => void]>>
type Case118 = Expect<Equal<ReturnType<typeof logged91>, Promise<7> & { cancel(): void }>>
type Case119 = Expect<Equal<Parameters<typeof logged92>, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>>
