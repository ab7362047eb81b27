// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4875e520a012
import type { Equal, Expect } from '@type-challenges/utils'
import { withLogging } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const thing: Date
declare const thing2: null
declare const thing3: RegExp
declare const thing4: bigint
declare const thing5: number
declare const thing6: object
declare const thing7: string
declare const thing8: symbol
declare const thing9: boolean
declare const thing10: unknown
declare const thing11: undefined
declare const thing12: (() => void)[]
declare const thing13: { id: number }
declare const thing14: Promise<string>
declare const thing15: new () => object
declare const thing16: { length: number }
declare const thing17: Map<string, number>
declare const thing18: (() => void) | undefined
declare const thing19: { readonly at?: string }
declare const thing20: { call(): void; apply(): void }
declare const thing21: { name: string; length: number }
declare const thing22: { name: string; message: string }
declare function fare(): 0
const logged = withLogging(fare)
declare function fare2(): 7
const logged2 = withLogging(fare2)
declare function fare3(): ''
const logged3 = withLogging(fare3)
declare function fare4(): []
const logged4 = withLogging(fare4)
declare function fare5(): any
const logged5 = withLogging(fare5)
declare function fare6(): Date
const logged6 = withLogging(fare6)
declare function fare7(): null
const logged7 = withLogging(fare7)
declare function fare8(): true
const logged8 = withLogging(fare8)
declare function fare9(): void
const logged9 = withLogging(fare9)
declare function fare10(): false
const logged10 = withLogging(fare10)
declare function fare11(): never
const logged11 = withLogging(fare11)
declare function fare12(): 'Oban'
const logged12 = withLogging(fare12)
declare function fare13(): RegExp
const logged13 = withLogging(fare13)
declare function fare14(): bigint
const logged14 = withLogging(fare14)
declare function fare15(): number
const logged15 = withLogging(fare15)
declare function fare16(): string
const logged16 = withLogging(fare16)
declare function fare17(): symbol
const logged17 = withLogging(fare17)
declare function fare18(): boolean
const logged18 = withLogging(fare18)
declare function fare19(): unknown
const logged19 = withLogging(fare19)
declare function fare20(): string[]
const logged20 = withLogging(fare20)
declare function fare21(): undefined
const logged21 = withLogging(fare21)
declare function fare22(): () => void
const logged22 = withLogging(fare22)
declare function fare23(): readonly [7]
const logged23 = withLogging(fare23)
declare function fare24(): Promise<void>
const logged24 = withLogging(fare24)
declare function fare25(): string | null
const logged25 = withLogging(fare25)
declare function fare26(): PromiseLike<7>
const logged26 = withLogging(fare26)
declare function fare27(): { id: number }
const logged27 = withLogging(fare27)
declare function fare28(miles: number): 0
const logged28 = withLogging(fare28)
declare function fare29(miles: number): 7
const logged29 = withLogging(fare29)
declare function fare30(): 'day' | 'night'
const logged30 = withLogging(fare30)
declare function fare31(): Promise<string>
const logged31 = withLogging(fare31)
declare function fare32(): string | number
const logged32 = withLogging(fare32)
declare function fare33(miles: number): ''
const logged33 = withLogging(fare33)
declare function fare34(miles: number): []
const logged34 = withLogging(fare34)
declare function fare35(): [string, number]
const logged35 = withLogging(fare35)
declare function fare36(miles: number): any
const logged36 = withLogging(fare36)
declare function fare37(): readonly number[]
const logged37 = withLogging(fare37)
declare function fare38(): string | string[]
const logged38 = withLogging(fare38)
declare function fare39(miles: number): Date
const logged39 = withLogging(fare39)
declare function fare40(miles: number): null
const logged40 = withLogging(fare40)
declare function fare41(miles: number): true
const logged41 = withLogging(fare41)
declare function fare42(miles: number): void
const logged42 = withLogging(fare42)
declare function fare43(): number | undefined
const logged43 = withLogging(fare43)
declare function fare44(): { length: number }
const logged44 = withLogging(fare44)
declare function fare45(miles: number): false
const logged45 = withLogging(fare45)
declare function fare46(miles: number): never
const logged46 = withLogging(fare46)
declare function fare47(): Map<string, number>
const logged47 = withLogging(fare47)
declare function fare48(miles: number): 'Oban'
const logged48 = withLogging(fare48)
declare function fare49(miles: number): RegExp
const logged49 = withLogging(fare49)
declare function fare50(miles: number): bigint
const logged50 = withLogging(fare50)
declare function fare51(miles: number): number
const logged51 = withLogging(fare51)
declare function fare52(miles: number): string
const logged52 = withLogging(fare52)
declare function fare53(miles: number): symbol
const logged53 = withLogging(fare53)
declare function fare54(miles: number): boolean
const logged54 = withLogging(fare54)
declare function fare55(miles: number): unknown
const logged55 = withLogging(fare55)
declare function fare56(miles: number): string[]
const logged56 = withLogging(fare56)
declare function fare57(): (id: number) => string
const logged57 = withLogging(fare57)
declare function fare58(): (number | undefined)[]
const logged58 = withLogging(fare58)
declare function fare59(...rest: unknown[]): void
const logged59 = withLogging(fare59)
declare function fare60(a: 7, ...rest: 7[]): void
const logged60 = withLogging(fare60)
declare function fare61(a: unknown, b: any): void
const logged61 = withLogging(fare61)
declare function fare62(miles: number): undefined
const logged62 = withLogging(fare62)
declare function fare63(): Date | null | undefined
const logged63 = withLogging(fare63)
declare function fare64(a: [string, number]): void
const logged64 = withLogging(fare64)
declare function fare65(miles: number): () => void
const logged65 = withLogging(fare65)
declare function fare66(): { readonly at?: string }
const logged66 = withLogging(fare66)
declare function fare67(a: boolean, b: 1 | 2): void
const logged67 = withLogging(fare67)
declare function fare68(a: null, b: undefined): void
const logged68 = withLogging(fare68)
declare function fare69(miles: number): readonly [7]
const logged69 = withLogging(fare69)
declare function fare70(miles: number): Promise<void>
const logged70 = withLogging(fare70)
declare function fare71(miles: number): string | null
const logged71 = withLogging(fare71)
declare function fare72(miles: number): PromiseLike<7>
const logged72 = withLogging(fare72)
declare function fare73(miles: number): { id: number }
const logged73 = withLogging(fare73)
declare function fare74(miles: number): 'day' | 'night'
const logged74 = withLogging(fare74)
declare function fare75(miles: number): Promise<string>
const logged75 = withLogging(fare75)
declare function fare76(miles: number): string | number
const logged76 = withLogging(fare76)
declare function fare77(miles: number): [string, number]
const logged77 = withLogging(fare77)
declare function fare78(...rest: (7 | undefined)[]): void
const logged78 = withLogging(fare78)
declare function fare79(miles: number): readonly number[]
const logged79 = withLogging(fare79)
declare function fare80(miles: number): string | string[]
const logged80 = withLogging(fare80)
declare function fare81(miles: number): number | undefined
const logged81 = withLogging(fare81)
declare function fare82(miles: number): { length: number }
const logged82 = withLogging(fare82)
declare function fare83(a: string | undefined, b?: 7): void
const logged83 = withLogging(fare83)
declare function fare84(miles: number): Map<string, number>
const logged84 = withLogging(fare84)
declare function fare85(): { name: string; message: string }
const logged85 = withLogging(fare85)
declare function fare86(a: readonly 7[], b: Promise<7>): void
const logged86 = withLogging(fare86)
declare function fare87(a?: string | null, b?: unknown): void
const logged87 = withLogging(fare87)
declare function fare88(miles: number): (id: number) => string
const logged88 = withLogging(fare88)
declare function fare89(miles: number): (number | undefined)[]
const logged89 = withLogging(fare89)
declare function fare90(a: 1, b: 2, c?: 3, ...rest: string[]): void
const logged90 = withLogging(fare90)
declare function fare91(a: { readonly at?: 7 }, b: () => void): void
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
type Case23 = Expect<Equal<ReturnType<typeof logged>, 0>>
type Case24 = Expect<Equal<ReturnType<typeof logged2>, 7>>
type Case25 = Expect<Equal<ReturnType<typeof logged3>, ''>>
type Case26 = Expect<Equal<ReturnType<typeof logged4>, []>>
type Case27 = Expect<Equal<ReturnType<typeof logged5>, any>>
type Case28 = Expect<Equal<ReturnType<typeof logged6>, Date>>
type Case29 = Expect<Equal<ReturnType<typeof logged7>, null>>
type Case30 = Expect<Equal<ReturnType<typeof logged8>, true>>
type Case31 = Expect<Equal<Parameters<typeof logged9>, []>>
type Case32 = Expect<Equal<ReturnType<typeof logged9>, void>>
type Case33 = Expect<Equal<ReturnType<typeof logged10>, false>>
type Case34 = Expect<Equal<ReturnType<typeof logged11>, never>>
type Case35 = Expect<Equal<ReturnType<typeof logged12>, 'Oban'>>
type Case36 = Expect<Equal<ReturnType<typeof logged13>, RegExp>>
type Case37 = Expect<Equal<ReturnType<typeof logged14>, bigint>>
type Case38 = Expect<Equal<ReturnType<typeof logged15>, number>>
type Case39 = Expect<Equal<ReturnType<typeof logged16>, string>>
type Case40 = Expect<Equal<ReturnType<typeof logged17>, symbol>>
type Case41 = Expect<Equal<ReturnType<typeof logged18>, boolean>>
type Case42 = Expect<Equal<ReturnType<typeof logged19>, unknown>>
type Case43 = Expect<Equal<ReturnType<typeof logged20>, string[]>>
type Case44 = Expect<Equal<ReturnType<typeof logged21>, undefined>>
type Case45 = Expect<Equal<ReturnType<typeof logged22>, () => void>>
type Case46 = Expect<Equal<ReturnType<typeof logged23>, readonly [7]>>
type Case47 = Expect<Equal<ReturnType<typeof logged24>, Promise<void>>>
type Case48 = Expect<Equal<ReturnType<typeof logged25>, string | null>>
type Case49 = Expect<Equal<ReturnType<typeof logged26>, PromiseLike<7>>>
type Case50 = Expect<Equal<ReturnType<typeof logged27>, { id: number }>>
type Case51 = Expect<Equal<ReturnType<typeof logged28>, 0>>
type Case52 = Expect<Equal<ReturnType<typeof logged29>, 7>>
type Case53 = Expect<Equal<ReturnType<typeof logged30>, 'day' | 'night'>>
type Case54 = Expect<Equal<ReturnType<typeof logged31>, Promise<string>>>
type Case55 = Expect<Equal<ReturnType<typeof logged32>, string | number>>
type Case56 = Expect<Equal<ReturnType<typeof logged33>, ''>>
type Case57 = Expect<Equal<ReturnType<typeof logged34>, []>>
type Case58 = Expect<Equal<ReturnType<typeof logged35>, [string, number]>>
type Case59 = Expect<Equal<ReturnType<typeof logged36>, any>>
type Case60 = Expect<Equal<ReturnType<typeof logged37>, readonly number[]>>
type Case61 = Expect<Equal<ReturnType<typeof logged38>, string | string[]>>
type Case62 = Expect<Equal<ReturnType<typeof logged39>, Date>>
type Case63 = Expect<Equal<ReturnType<typeof logged40>, null>>
type Case64 = Expect<Equal<ReturnType<typeof logged41>, true>>
type Case65 = Expect<Equal<ReturnType<typeof logged42>, void>>
type Case66 = Expect<Equal<ReturnType<typeof logged43>, number | undefined>>
type Case67 = Expect<Equal<ReturnType<typeof logged44>, { length: number }>>
type Case68 = Expect<Equal<ReturnType<typeof logged45>, false>>
type Case69 = Expect<Equal<ReturnType<typeof logged46>, never>>
type Case70 = Expect<Equal<ReturnType<typeof logged47>, Map<string, number>>>
type Case71 = Expect<Equal<ReturnType<typeof logged48>, 'Oban'>>
type Case72 = Expect<Equal<ReturnType<typeof logged49>, RegExp>>
type Case73 = Expect<Equal<ReturnType<typeof logged50>, bigint>>
type Case74 = Expect<Equal<ReturnType<typeof logged51>, number>>
type Case75 = Expect<Equal<ReturnType<typeof logged52>, string>>
type Case76 = Expect<Equal<ReturnType<typeof logged53>, symbol>>
type Case77 = Expect<Equal<ReturnType<typeof logged54>, boolean>>
type Case78 = Expect<Equal<ReturnType<typeof logged55>, unknown>>
type Case79 = Expect<Equal<ReturnType<typeof logged56>, string[]>>
type Case80 = Expect<Equal<ReturnType<typeof logged57>, (id: number) => string>>
type Case81 = Expect<Equal<ReturnType<typeof logged58>, (number | undefined)[]>>
type Case82 = Expect<Exactly<Parameters<typeof logged59>, unknown[]>>
type Case83 = Expect<Exactly<Parameters<typeof logged60>, [7, ...7[]]>>
type Case84 = Expect<Equal<Parameters<typeof logged61>, [unknown, any]>>
type Case85 = Expect<Equal<ReturnType<typeof logged62>, undefined>>
type Case86 = Expect<Equal<ReturnType<typeof logged63>, Date | null | undefined>>
type Case87 = Expect<Equal<Parameters<typeof logged64>, [[string, number]]>>
type Case88 = Expect<Equal<ReturnType<typeof logged65>, () => void>>
type Case89 = Expect<Equal<ReturnType<typeof logged66>, { readonly at?: string }>>
type Case90 = Expect<Equal<Parameters<typeof logged67>, [boolean, 1 | 2]>>
type Case91 = Expect<Equal<Parameters<typeof logged68>, [null, undefined]>>
type Case92 = Expect<Equal<ReturnType<typeof logged69>, readonly [7]>>
type Case93 = Expect<Equal<ReturnType<typeof logged70>, Promise<void>>>
type Case94 = Expect<Equal<ReturnType<typeof logged71>, string | null>>
type Case95 = Expect<Equal<ReturnType<typeof logged72>, PromiseLike<7>>>
type Case96 = Expect<Equal<ReturnType<typeof logged73>, { id: number }>>
type Case97 = Expect<Equal<ReturnType<typeof logged74>, 'day' | 'night'>>
type Case98 = Expect<Equal<ReturnType<typeof logged75>, Promise<string>>>
type Case99 = Expect<Equal<ReturnType<typeof logged76>, string | number>>
type Case100 = Expect<Equal<ReturnType<typeof logged77>, [string, number]>>
type Case101 = Expect<Exactly<Parameters<typeof logged78>, (7 | undefined)[]>>
type Case102 = Expect<Equal<ReturnType<typeof logged79>, readonly number[]>>
type Case103 = Expect<Equal<ReturnType<typeof logged80>, string | string[]>>
type Case104 = Expect<Equal<ReturnType<typeof logged81>, number | undefined>>
type Case105 = Expect<Equal<ReturnType<typeof logged82>, { length: number }>>
type Case106 = Expect<Equal<Parameters<typeof logged83>, [string | undefined, 7?]>>
type Case107 = Expect<Equal<ReturnType<typeof logged84>, Map<string, number>>>
type Case108 = Expect<Equal<ReturnType<typeof logged85>, { name: string; message: string }>>
type Case109 = Expect<Equal<Parameters<typeof logged86>, [readonly 7[], Promise<7>]>>
type Case110 = Expect<Equal<Parameters<typeof logged87>, [(string | null)?, unknown?]>>
type Case111 = Expect<Equal<ReturnType<typeof logged88>, (id: number) => string>>
type Case112 = Expect<Equal<ReturnType<typeof logged89>, (number | undefined)[]>>
type Case113 = Expect<Exactly<Parameters<typeof logged90>, [1, 2, 3?, ...string[]]>>
type Case114 = Expect<Equal<Parameters<typeof logged91>, [{ readonly at?: 7 }, () => void]>>
type Case115 = Expect<Equal<Parameters<typeof logged92>, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>>
