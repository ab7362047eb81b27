// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 016442997092
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const step: () => string
declare const step2: () => number
declare const step3: () => boolean
const gate = chain<{ 'a.b': string | null }>()
declare const step4: () => Promise<boolean>
declare const step5: () => Promise<number>
declare const step6: () => Promise<number | undefined>
declare const step7: () => Promise<{ lane: 1 } | string>
const gate2 = chain<{ x?: { id: 1 }; '': number | undefined }>()
const gate3 = chain<{ id: number; code?: { at: 2 } }>()
declare const step8: () => void
const gate4 = chain<{ code?: string | null; id?: string }>()
declare const step9: () => Promise<{ lane: 1 } | false>
declare const step10: () => Promise<void>
const gate5 = chain<{ 12?: string[] }>().use(step8)
const gate6 = chain<{ 0?: string; port: boolean }>().use(step8)
declare const step11: () => { code: string[] }
declare const step12: () => { 0: string | null }
const gate7 = chain<{ 0: string[] }>().use(step12)
declare const step13: () => Promise<{ '': boolean }>
declare const step14: () => { 12: { at: 2 }; 1?: { id: 1 } }
declare const step15: () => { 1?: number | undefined }
const gate8 = chain<{ fare: number }>().use(step15)
declare const step16: () => Promise<{ 'a.b': string[] }>
const gate9 = chain<{ 12: { at: 2 } }>().use(step16)
declare const step17: () => { 0: boolean }
const gate10 = chain<{ ''?: string[]; deck: string }>().use(step17)
declare const step18: () => { lane: 1 } | false
declare const step19: () => Promise<{ seats: string[] } | { x?: string[] }>
declare const step20: () => { id?: boolean } | undefined
declare const step21: () => Promise<{ '': boolean } | undefined>
const gate11 = chain<{ '': string | null }>().use(step21)
declare const step22: () => { 12: { id: 1 }; lastStop?: boolean }
const gate12 = chain<{ seats: { id: 1 } }>().use(step22)
declare const step23: () => { 'first-class'?: { at: 2 } } | { lastStop: number }
declare const step24: () => { deck: string } | undefined
const gate13 = chain<{ x: number }>().use(step24)
const gate14 = chain<{ length: string; 1: number }>().use(step10)
const gate15 = chain<{ name: string[]; 1: { id: 1 } }>().use(step10)
declare const step25: () => { 12: { id: 1 } } | undefined
const gate16 = chain<{ 12: string | null }>().use(step25)
declare const step26: () => { 'first-class'?: number; 12: { id: 1 } } | undefined
declare const step27: () => Promise<{ deck: string[] } | undefined>
declare const step28: () => number | undefined
declare const step29: () => { fare: string[] } | { 1: { at: 2 } }
declare const step30: () => { lane: 1 } | string
declare const tag: unique symbol
const gate17 = chain<{ lastStop: { at: 2 }; [tag]: { at: 2 } }>().use(step8)
declare const step31: () => Promise<{ 1: string | null; seats: number }>
declare const step32: () => Promise<string>
declare const step33: () => { 'on time': boolean; length: { id: 1 } }
declare const step34: () => Promise<{ x: { at: 2 } }>
const gate18 = chain<{ port: string[]; 'on time': boolean }>().use(step34)
declare const step35: () => Promise<{ name: number | undefined } | { length?: string }>
const gate19 = chain<{ 'on time': boolean }>().use(step35)
declare const step36: () => Promise<{ fare: { id: 1 } } | { code: string | null }>
declare const step37: () => { code: number }
const gate20 = chain<{ code?: string[] }>().use(step37).use(step10)
declare const step38: () => Promise<{ [tag]: { id: 1 } } | undefined>
declare const mark: unique symbol
declare const step39: () => Promise<{ [mark]: string[]; 'first-class'?: { id: 1 } }>
const gate21 = chain<{ [mark]?: string[] }>().use(step39)
declare const step40: () => Promise<{ 'first-class': string; 'a.b': boolean } | { 'a.b': number; fare: number }>
const gate22 = chain<{ fare?: string; 'a.b': { at: 2 } }>().use(step40)
declare const step41: () => { '': boolean } | undefined
declare const step42: () => { 'on time'?: number } | { 'on time': { at: 2 } }
const gate23 = chain<{ '': number | undefined }>().use(step41).use(step42)
declare const step43: () => { 1: boolean; x: string[] } | undefined
declare const step44: () => { 1: string[] } | { x: number | undefined }
const gate24 = chain<{ x: string | null }>().use(step43).use(step44)
declare const step45: () => Promise<{ code: number; '': string } | undefined>
declare const step46: () => Promise<{ '': number } | undefined>
const gate25 = chain<{ '': number | undefined }>().use(step45).use(step46)
declare const step47: () => { 0: { at: 2 } } | { port: string | null }
declare const step48: () => Promise<{ 0: { id: 1 }; id?: string[] }>
const gate26 = chain<{ 0: string }>().use(step47).use(step8).use(step48)
declare const step49: () => Promise<{ 'first-class': string } | undefined>
declare const step50: () => { code?: number | undefined } | undefined
declare const step51: () => { deck: { id: 1 } }
const gate27 = chain<{ 'first-class': string | null }>().use(step49).use(step50).use(step51)

// @ts-expect-error 1
chain<{ 0: number }>().use(step)
// @ts-expect-error 2
chain<{ code: string }>().use(step2)
// @ts-expect-error 3
chain<{ length: number }>().use(step3)
// @ts-expect-error 4
chain<{ code: { id: 1 } }>().use(step2)
type Case5 = Expect<Equal<Parameters<typeof gate.run>[0], { 'a.b': string | null }>>
// @ts-expect-error 6
chain<{ id: string[] }>().use(step4)
// @ts-expect-error 7
chain<{ length: number }>().use(step5)
// @ts-expect-error 8
{ chain<{ fare?: string; port: { id: 1 } }>().use(step) }
// @ts-expect-error 9
chain<{ ''?: boolean }>().use(step6)
// @ts-expect-error 10
chain<{ 1: boolean }>().use(step7)
type Case11 = Expect<Equal<Parameters<typeof gate2.run>[0], { x?: { id: 1 }; '': number | undefined }>>
type Case12 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate3.run>>>, DebugDeep<{ id: number; code?: { at: 2 } }>>>
// case: 13
chain<{ x: { at: 2 } }>().use(step8).use((context: { x: unknown }) => {})
type Case14 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate4.run>>>, DebugDeep<{ code?: string | null; id?: string }>>>
// @ts-expect-error 15
{ chain<{ 0?: { at: 2 }; seats?: number }>().use(step9) }
// case: 16
chain<{ code: boolean }>().use(step8).use((context: { code: unknown }) => {})
// case: 17
chain<{ id: string | null }>().use(step8).use((context: { id: unknown }) => {})
// case: 18
chain<{ '': string }>().use(step10).use((context: { '': unknown }) => {})
// case: 19
chain<{ 0: string[] }>().use(step10).use((context: { 0: unknown }) => {})
type Case20 = Expect<Equal<Parameters<typeof gate5.run>[0], { 12?: string[] }>>
// @ts-expect-error 21
chain<{ fare: { at: 2 } }>().use(step10).use(step2)
type Case22 = Expect<Equal<Parameters<typeof gate6.run>[0], { 0?: string; port: boolean }>>
// @ts-expect-error 23
chain<{ code: number }>().use(step11).use(step3)
type Case24 = Expect<Equal<Parameters<typeof gate7.run>[0], { 0: string[] }>>
// case: 25
chain<{ code: boolean }>().use(step13).use((context: { code: unknown }) => {})
// case: 26
chain<{ 12: string }>().use(step14).use((context: { 12: unknown }) => {})
type Case27 = Expect<Equal<Parameters<typeof gate8.run>[0], { fare: number }>>
type Case28 = Expect<Equal<Parameters<typeof gate9.run>[0], { 12: { at: 2 } }>>
type Case29 = Expect<Equal<Parameters<typeof gate10.run>[0], { ''?: string[]; deck: string }>>
// @ts-expect-error 30
{ chain<{ lastStop: boolean; '': { at: 2 } }>().use(step8).use(step18) }
// @ts-expect-error 31
chain<{ id: string }>().use(step19).use((context: { x: unknown }) => {})
// case: 32
{ chain<{ deck: number; 'a.b'?: string }>().use(step20).use((context: { deck: unknown }) => {}) }
type Case33 = Expect<Equal<Parameters<typeof gate11.run>[0], { '': string | null }>>
type Case34 = Expect<Equal<Parameters<typeof gate12.run>[0], { seats: { id: 1 } }>>
// case: 35
chain<{ 0: string }>().use(step23).use((context: { 0: unknown }) => {})
type Case36 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate13.run>>>, DebugDeep<{ x: number; deck: string } | { x: number }>>>
type Case37 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate14.run>>>, DebugDeep<{ length: string; 1: number }>>>
type Case38 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate15.run>>>, DebugDeep<{ name: string[]; 1: { id: 1 } }>>>
type Case39 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate16.run>>>, DebugDeep<{ 12: { id: 1 } } | { 12: string | null }>>>
// @ts-expect-error 40
chain<{ 'a.b': number }>().use(step26).use(step)
// @ts-expect-error 41
{ chain<{ deck: number; x: string }>().use(step27).use(step28) }
// @ts-expect-error 42
chain<{ fare: number | undefined }>().use(step29).use(step30)
type Case43 = Expect<Equal<Parameters<typeof gate17.run>[0], { lastStop: { at: 2 }; [tag]: { at: 2 } }>>
// @ts-expect-error 44
chain<{ lastStop: string | null }>().use(step31).use(step32)
// case: 45
{ chain<{ 'on time'?: boolean; name: { at: 2 } }>().use(step33).use((context: { length: unknown }) => {}) }
type Case46 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate18.run>>>, DebugDeep<{ port: string[]; 'on time': boolean; x: { at: 2 } }>>>
type Case47 = Expect<Equal<Parameters<typeof gate19.run>[0], { 'on time': boolean }>>
// case: 48
{ chain<{ fare: { id: 1 }; code: boolean }>().use(step36).use((context: { code: unknown }) => {}) }
// @ts-expect-error 49
{ chain<{ 'on time': { at: 2 }; [tag]: { id: 1 } }>().use(step10).use((context: { name: unknown }) => {}) }
type Case50 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate20.run>>>, DebugDeep<{ code: number }>>>
// case: 51
{ chain<{ 0?: { at: 2 }; [tag]: boolean }>().use(step38).use((context: { [tag]: unknown }) => {}) }
type Case52 = Expect<Equal<Parameters<typeof gate21.run>[0], { [mark]?: string[] }>>
type Case53 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate22.run>>>, DebugDeep<{ fare?: string; 'a.b': boolean; 'first-class': string } | { fare: number; 'a.b': number }>>>
type Case54 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate23.run>>>, DebugDeep<{ '': boolean; 'on time'?: number } | { '': boolean; 'on time': { at: 2 } } | { '': number | undefined; 'on time'?: number } | { '': number | undefined; 'on time': { at: 2 } }>>>
type Case55 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate24.run>>>, DebugDeep<{ x: string[]; 1: string[] } | { x: number | undefined; 1: boolean } | { x: string | null; 1: string[] } | { x: number | undefined }>>>
type Case56 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate25.run>>>, DebugDeep<{ '': number; code: number } | { '': string; code: number } | { '': number } | { '': number | undefined }>>>
// case: 57
{ chain<{ seats: number; [mark]: number | undefined }>().use(step10).use((context) => { type Check = Expect<Equal<DebugDeep<typeof context>, DebugDeep<{ seats: number; [mark]: number | undefined }>>> }) }
type Case58 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate26.run>>>, DebugDeep<{ 0: { id: 1 }; id?: string[] } | { 0: { id: 1 }; port: string | null; id?: string[] }>>>
type Case59 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate27.run>>>, DebugDeep<{ 'first-class': string; code?: number | undefined; deck: { id: 1 } } | { 'first-class': string; deck: { id: 1 } } | { 'first-class': string | null; code?: number | undefined; deck: { id: 1 } } | { 'first-class': string | null; deck: { id: 1 } }>>>
