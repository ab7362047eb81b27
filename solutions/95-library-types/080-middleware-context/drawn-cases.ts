// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 601d3ce2d9dc
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const step: () => string
declare const step2: () => number
declare const step3: () => boolean
const gate = chain<{ 'a.b': string | null }>()
declare const step4: () => Promise<boolean>
declare const step5: () => Promise<{ lane: 1 } | string>
declare const step6: () => { lane: 1 } | false
declare const step7: () => Promise<number | undefined>
declare const step8: () => Promise<{ lane: 1 } | false>
const gate2 = chain<{ x?: { id: 1 }; '': number | undefined }>()
const gate3 = chain<{ id: number; code?: { at: 2 } }>()
declare const step9: () => void
const gate4 = chain<{ code?: string | null; id?: string }>()
declare const step10: () => Promise<void>
const gate5 = chain<{ 0?: string }>().use(step10)
declare const step11: () => Promise<string>
const gate6 = chain<{ 12: string | null }>().use(step10)
declare const step12: () => { 1: string[] }
const gate7 = chain<{ lastStop: boolean }>().use(step12)
declare const step13: () => Promise<{ seats: { id: 1 } }>
declare const step14: () => { '': number; code: string }
declare const step15: () => { port: { id: 1 } }
declare const step16: () => Promise<number>
declare const step17: () => { port: boolean } | undefined
const gate8 = chain<{ 'on time': number; '': number }>().use(step10)
declare const step18: () => { '': { id: 1 } } | undefined
const gate9 = chain<{ ''?: string[] }>().use(step18)
const gate10 = chain<{ seats: number; 0: string }>().use(step9)
declare const step19: () => { fare: { at: 2 } }
const gate11 = chain<{ fare?: number; port: { at: 2 } }>().use(step19)
declare const step20: () => Promise<{ seats: string[] } | { x?: string[] }>
declare const step21: () => Promise<{ 'a.b': { at: 2 } } | undefined>
declare const step22: () => { 'first-class'?: { at: 2 } } | { lastStop: number }
const gate12 = chain<{ length: string; 1: number }>().use(step10)
declare const step23: () => Promise<{ fare?: { id: 1 } } | undefined>
const gate13 = chain<{ seats: string[] }>().use(step23)
declare const step24: () => { 0: string | null; 'a.b': number | undefined }
const gate14 = chain<{ 0: boolean }>().use(step24)
const gate15 = chain<{ x: boolean; lastStop?: string }>().use(step10)
declare const step25: () => Promise<{ 1: string | null }>
declare const step26: () => Promise<{ 'first-class'?: string; code: boolean }>
const gate16 = chain<{ 12?: number }>().use(step26)
declare const step27: () => { seats: { at: 2 } } | undefined
declare const step28: () => number | undefined
declare const step29: () => { 12: { id: 1 } } | undefined
const gate17 = chain<{ 12: string | null }>().use(step29)
declare const step30: () => { 'first-class': string[] } | undefined
const gate18 = chain<{ 'a.b': number }>().use(step30)
declare const step31: () => Promise<{ port: { at: 2 }; deck: { id: 1 } }>
const gate19 = chain<{ deck: string }>().use(step31)
declare const step32: () => { fare: string[] } | { 1: { at: 2 } }
declare const step33: () => { lane: 1 } | string
declare const step34: () => Promise<{ name: number | undefined } | { length?: string }>
const gate20 = chain<{ 'on time': boolean }>().use(step34)
declare const step35: () => { port: string | null; code: number | undefined }
const gate21 = chain<{ code: string[]; x?: { id: 1 } }>().use(step35)
declare const step36: () => Promise<{ 'a.b': string; '': { at: 2 } } | undefined>
declare const step37: () => Promise<{ fare: { id: 1 } } | { code: string | null }>
declare const mark: unique symbol
declare const step38: () => { name: string[]; [mark]: string }
const gate22 = chain<{ [mark]?: string[] }>().use(step38)
declare const step39: () => { code: number }
const gate23 = chain<{ code?: string[] }>().use(step39).use(step10)
declare const step40: () => { deck: string }
declare const tag: unique symbol
declare const step41: () => { [tag]: { at: 2 }; 12?: number | undefined } | undefined
const gate24 = chain<{ [tag]: { at: 2 } }>().use(step41)
const gate25 = chain<{ [mark]: number | undefined; id: { id: 1 } }>().use(step10).use(step10)
declare const step42: () => Promise<{ fare: number } | undefined>
declare const step43: () => { deck: boolean }
const gate26 = chain<{ 0: string[] }>().use(step42).use(step43)
declare const step44: () => Promise<{ x: string; code: string | null } | undefined>
declare const step45: () => { code: { id: 1 } } | undefined
const gate27 = chain<{ x: boolean }>().use(step44).use(step45)
declare const step46: () => { '': boolean } | undefined
declare const step47: () => { 'on time'?: number } | { 'on time': { at: 2 } }
const gate28 = chain<{ '': number | undefined }>().use(step46).use(step47)
declare const step48: () => { 1: boolean; x: string[] } | undefined
declare const step49: () => { 1: string[] } | { x: number | undefined }
const gate29 = chain<{ x: string | null }>().use(step48).use(step49)
declare const step50: () => Promise<{ code: string } | { 12: string[] }>
declare const step51: () => Promise<{ 'a.b': number | undefined } | undefined>
const gate30 = chain<{ 12: string[] }>().use(step50).use(step51)
declare const step52: () => { 0: { at: 2 } } | { port: string | null }
declare const step53: () => Promise<{ 0: { id: 1 }; id?: string[] }>
const gate31 = chain<{ 0: string }>().use(step52).use(step9).use(step53)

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
chain<{ 1: boolean }>().use(step5)
// @ts-expect-error 8
chain<{ name?: string | null }>().use(step6)
// @ts-expect-error 9
chain<{ code: { id: 1 } }>().use(step7)
// @ts-expect-error 10
chain<{ length?: number }>().use(step8)
type Case11 = Expect<Equal<Parameters<typeof gate2.run>[0], { x?: { id: 1 }; '': number | undefined }>>
type Case12 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate3.run>>>, DebugDeep<{ id: number; code?: { at: 2 } }>>>
// case: 13
chain<{ x: { at: 2 } }>().use(step9).use((context: { x: unknown }) => {})
type Case14 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate4.run>>>, DebugDeep<{ code?: string | null; id?: string }>>>
// case: 15
chain<{ code: boolean }>().use(step9).use((context: { code: unknown }) => {})
// case: 16
chain<{ id: string | null }>().use(step9).use((context: { id: unknown }) => {})
// case: 17
chain<{ '': string }>().use(step10).use((context: { '': unknown }) => {})
// case: 18
chain<{ 0: string[] }>().use(step10).use((context: { 0: unknown }) => {})
type Case19 = Expect<Equal<Parameters<typeof gate5.run>[0], { 0?: string }>>
// @ts-expect-error 20
chain<{ code: string }>().use(step9).use(step11)
// @ts-expect-error 21
chain<{ fare: { at: 2 } }>().use(step10).use(step2)
type Case22 = Expect<Equal<Parameters<typeof gate6.run>[0], { 12: string | null }>>
type Case23 = Expect<Equal<Parameters<typeof gate7.run>[0], { lastStop: boolean }>>
// case: 24
chain<{ 1: { at: 2 } }>().use(step13).use((context: { 1: unknown }) => {})
// case: 25
chain<{ code: string[] }>().use(step14).use((context: { '': unknown }) => {})
// @ts-expect-error 26
chain<{ x?: number }>().use(step15).use(step16)
// case: 27
chain<{ port: string[] }>().use(step17).use((context: { port: unknown }) => {})
type Case28 = Expect<Equal<Parameters<typeof gate8.run>[0], { 'on time': number; '': number }>>
type Case29 = Expect<Equal<Parameters<typeof gate9.run>[0], { ''?: string[] }>>
type Case30 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate10.run>>>, DebugDeep<{ seats: number; 0: string }>>>
type Case31 = Expect<Equal<Parameters<typeof gate11.run>[0], { fare?: number; port: { at: 2 } }>>
// @ts-expect-error 32
chain<{ id: string }>().use(step20).use((context: { x: unknown }) => {})
// case: 33
chain<{ fare: { id: 1 } }>().use(step21).use((context: { fare: unknown }) => {})
// case: 34
chain<{ 0: string }>().use(step22).use((context: { 0: unknown }) => {})
type Case35 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate12.run>>>, DebugDeep<{ length: string; 1: number }>>>
type Case36 = Expect<Equal<Parameters<typeof gate13.run>[0], { seats: string[] }>>
type Case37 = Expect<Equal<Parameters<typeof gate14.run>[0], { 0: boolean }>>
type Case38 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate15.run>>>, DebugDeep<{ x: boolean; lastStop?: string }>>>
// @ts-expect-error 39
{ chain<{ 1: { at: 2 }; port?: { at: 2 } }>().use(step25).use(step3) }
type Case40 = Expect<Equal<Parameters<typeof gate16.run>[0], { 12?: number }>>
// @ts-expect-error 41
chain<{ 'on time': string[] }>().use(step27).use(step28)
type Case42 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate17.run>>>, DebugDeep<{ 12: { id: 1 } } | { 12: string | null }>>>
type Case43 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate18.run>>>, DebugDeep<{ 'a.b': number; 'first-class': string[] } | { 'a.b': number }>>>
type Case44 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate19.run>>>, DebugDeep<{ deck: { id: 1 }; port: { at: 2 } }>>>
// @ts-expect-error 45
chain<{ fare: number | undefined }>().use(step32).use(step33)
type Case46 = Expect<Equal<Parameters<typeof gate20.run>[0], { 'on time': boolean }>>
type Case47 = Expect<Equal<Parameters<typeof gate21.run>[0], { code: string[]; x?: { id: 1 } }>>
// @ts-expect-error 48
{ chain<{ code: { at: 2 }; '': number }>().use(step36).use(step) }
// case: 49
{ chain<{ fare: { id: 1 }; code: boolean }>().use(step37).use((context: { code: unknown }) => {}) }
type Case50 = Expect<Equal<Parameters<typeof gate22.run>[0], { [mark]?: string[] }>>
type Case51 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate23.run>>>, DebugDeep<{ code: number }>>>
// case: 52
chain<{ deck?: number | undefined }>().use(step40).use((context) => { type Check = Expect<Equal<DebugDeep<typeof context>, DebugDeep<{ deck: string }>>> })
type Case53 = Expect<Equal<Parameters<typeof gate24.run>[0], { [tag]: { at: 2 } }>>
type Case54 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate25.run>>>, DebugDeep<{ [mark]: number | undefined; id: { id: 1 } }>>>
type Case55 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate26.run>>>, DebugDeep<{ 0: string[]; fare: number; deck: boolean } | { 0: string[]; deck: boolean }>>>
type Case56 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate27.run>>>, DebugDeep<{ x: string; code: { id: 1 } } | { x: string; code: string | null } | { x: boolean; code: { id: 1 } } | { x: boolean }>>>
type Case57 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate28.run>>>, DebugDeep<{ '': boolean; 'on time'?: number } | { '': boolean; 'on time': { at: 2 } } | { '': number | undefined; 'on time'?: number } | { '': number | undefined; 'on time': { at: 2 } }>>>
type Case58 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate29.run>>>, DebugDeep<{ x: string[]; 1: string[] } | { x: number | undefined; 1: boolean } | { x: string | null; 1: string[] } | { x: number | undefined }>>>
type Case59 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate30.run>>>, DebugDeep<{ 12: string[]; code: string; 'a.b': number | undefined } | { 12: string[]; code: string } | { 12: string[]; 'a.b': number | undefined } | { 12: string[] }>>>
type Case60 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate31.run>>>, DebugDeep<{ 0: { id: 1 }; id?: string[] } | { 0: { id: 1 }; port: string | null; id?: string[] }>>>
