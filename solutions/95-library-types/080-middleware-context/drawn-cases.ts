// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 18519752e6e2
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const step: () => string
declare const step2: () => number
declare const step3: () => boolean
const gate = chain<{ 'a.b': string | null }>()
declare const step4: () => Promise<number | undefined>
declare const step5: () => Promise<number>
declare const step6: () => Promise<{ lane: 1 } | string>
const gate2 = chain<{ x?: { id: 1 }; '': number | undefined }>()
const gate3 = chain<{ id: number; code?: { at: 2 } }>()
declare const step7: () => void
declare const step8: () => Promise<boolean>
const gate4 = chain<{ code?: string | null; id?: string }>()
declare const step9: () => Promise<{ lane: 1 } | false>
declare const step10: () => Promise<void>
const gate5 = chain<{ port?: { at: 2 } }>().use(step7)
const gate6 = chain<{ 0?: string }>().use(step10)
declare const step11: () => { code: string[] }
declare const step12: () => { 1: string[] }
const gate7 = chain<{ lastStop: boolean }>().use(step12)
declare const step13: () => { '': number; code: string }
declare const step14: () => Promise<{ 'a.b': string[] }>
const gate8 = chain<{ 12: { at: 2 } }>().use(step14)
declare const step15: () => Promise<{ 'on time': { id: 1 } }>
declare const step16: () => { '': { id: 1 } } | undefined
const gate9 = chain<{ ''?: string[] }>().use(step16)
const gate10 = chain<{ seats: number; 0: string }>().use(step7)
declare const step17: () => { lane: 1 } | false
declare const step18: () => Promise<{ seats: string[] } | { x?: string[] }>
declare const step19: () => { id?: boolean } | undefined
declare const step20: () => { 'first-class'?: { at: 2 } } | { lastStop: number }
const gate11 = chain<{ deck: string; 1: string[] }>().use(step10)
declare const step21: () => Promise<{ fare?: { id: 1 } } | undefined>
const gate12 = chain<{ seats: string[] }>().use(step21)
declare const step22: () => { fare: boolean; '': string }
const gate13 = chain<{ '': number; fare: { at: 2 } }>().use(step22)
declare const step23: () => Promise<{ 'first-class'?: string; code: boolean }>
const gate14 = chain<{ 12?: number }>().use(step23)
declare const step24: () => { 12: { id: 1 } } | undefined
const gate15 = chain<{ 12: string | null }>().use(step24)
const gate16 = chain<{ '': number | undefined; x: boolean }>().use(step10)
declare const step25: () => { 'first-class'?: number; 12: { id: 1 } } | undefined
declare const step26: () => { 'first-class': string[] } | undefined
const gate17 = chain<{ 'a.b': number }>().use(step26)
declare const step27: () => Promise<{ deck: string[] } | undefined>
declare const step28: () => number | undefined
declare const step29: () => { fare: string[] } | { 1: { at: 2 } }
declare const step30: () => { lane: 1 } | string
declare const step31: () => Promise<{ 1: string | null; seats: number }>
declare const step32: () => Promise<string>
declare const step33: () => Promise<{ x: { at: 2 } }>
const gate18 = chain<{ port: string[]; 'on time': boolean }>().use(step33)
declare const step34: () => Promise<{ name: number | undefined } | { length?: string }>
const gate19 = chain<{ 'on time': boolean }>().use(step34)
declare const step35: () => Promise<{ fare: { id: 1 } } | { code: string | null }>
declare const step36: () => Promise<{ code: string | null; name: string[] }>
const gate20 = chain<{ code?: number; deck: string | null }>().use(step36)
declare const mark: unique symbol
const gate21 = chain<{ [mark]?: { at: 2 }; name?: { at: 2 } }>().use(step10)
declare const step37: () => { 12?: string[]; [mark]: number }
const gate22 = chain<{ [mark]: { id: 1 } }>().use(step37)
declare const step38: () => Promise<{ lastStop: string[]; 12: string[] } | undefined>
const gate23 = chain<{ id: boolean }>().use(step38)
const gate24 = chain<{ length: { id: 1 } }>().use(step10).use(step7)
declare const tag: unique symbol
declare const step39: () => { [tag]: string[] }
const gate25 = chain<{ [tag]: number | undefined }>().use(step39)
declare const step40: () => { code: number }
const gate26 = chain<{ code?: string[] }>().use(step40).use(step10)
declare const step41: () => Promise<{ [tag]: { id: 1 } } | undefined>
declare const step42: () => Promise<{ x: string; code: string | null } | undefined>
declare const step43: () => { code: { id: 1 } } | undefined
const gate27 = chain<{ x: boolean }>().use(step42).use(step43)
declare const step44: () => { '': boolean } | undefined
declare const step45: () => { 'on time'?: number } | { 'on time': { at: 2 } }
const gate28 = chain<{ '': number | undefined }>().use(step44).use(step45)
declare const step46: () => Promise<{ 1: boolean; 0: { id: 1 } } | undefined>
declare const step47: () => Promise<{ 0: string[] } | { 1: string | null }>
const gate29 = chain<{ id: number }>().use(step46).use(step47)
declare const step48: () => { 0: { at: 2 } } | { port: string | null }
declare const step49: () => Promise<{ 0: { id: 1 }; id?: string[] }>
const gate30 = chain<{ 0: string }>().use(step48).use(step7).use(step49)
declare const step50: () => Promise<{ 'first-class': string } | undefined>
declare const step51: () => { code?: number | undefined } | undefined
declare const step52: () => { deck: { id: 1 } }
const gate31 = chain<{ 'first-class': string | null }>().use(step50).use(step51).use(step52)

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
chain<{ ''?: boolean }>().use(step4)
// @ts-expect-error 7
{ chain<{ deck: boolean; 0: boolean }>().use(step5) }
// @ts-expect-error 8
chain<{ port: string }>().use(step6)
type Case9 = Expect<Equal<Parameters<typeof gate2.run>[0], { x?: { id: 1 }; '': number | undefined }>>
type Case10 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate3.run>>>, DebugDeep<{ id: number; code?: { at: 2 } }>>>
// case: 11
chain<{ x: { at: 2 } }>().use(step7).use((context: { x: unknown }) => {})
// @ts-expect-error 12
{ chain<{ name?: string | null; length: { id: 1 } }>().use(step8) }
type Case13 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate4.run>>>, DebugDeep<{ code?: string | null; id?: string }>>>
// @ts-expect-error 14
{ chain<{ 0?: { at: 2 }; seats?: number }>().use(step9) }
// case: 15
chain<{ code: boolean }>().use(step7).use((context: { code: unknown }) => {})
// case: 16
chain<{ id: string | null }>().use(step7).use((context: { id: unknown }) => {})
// case: 17
chain<{ '': string }>().use(step10).use((context: { '': unknown }) => {})
type Case18 = Expect<Equal<Parameters<typeof gate5.run>[0], { port?: { at: 2 } }>>
type Case19 = Expect<Equal<Parameters<typeof gate6.run>[0], { 0?: string }>>
// @ts-expect-error 20
chain<{ fare: { at: 2 } }>().use(step10).use(step2)
// @ts-expect-error 21
chain<{ code: number }>().use(step11).use(step3)
type Case22 = Expect<Equal<Parameters<typeof gate7.run>[0], { lastStop: boolean }>>
// case: 23
{ chain<{ id: string; length?: boolean }>().use(step10).use((context: { id: unknown }) => {}) }
// case: 24
chain<{ code: string[] }>().use(step13).use((context: { '': unknown }) => {})
type Case25 = Expect<Equal<Parameters<typeof gate8.run>[0], { 12: { at: 2 } }>>
// case: 26
chain<{ port: number }>().use(step15).use((context: { port: unknown }) => {})
type Case27 = Expect<Equal<Parameters<typeof gate9.run>[0], { ''?: string[] }>>
type Case28 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate10.run>>>, DebugDeep<{ seats: number; 0: string }>>>
// @ts-expect-error 29
{ chain<{ lastStop: boolean; '': { at: 2 } }>().use(step7).use(step17) }
// @ts-expect-error 30
chain<{ id: string }>().use(step18).use((context: { x: unknown }) => {})
// case: 31
{ chain<{ deck: number; 'a.b'?: string }>().use(step19).use((context: { deck: unknown }) => {}) }
// case: 32
chain<{ 0: string }>().use(step20).use((context: { 0: unknown }) => {})
type Case33 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate11.run>>>, DebugDeep<{ deck: string; 1: string[] }>>>
type Case34 = Expect<Equal<Parameters<typeof gate12.run>[0], { seats: string[] }>>
type Case35 = Expect<Equal<Parameters<typeof gate13.run>[0], { '': number; fare: { at: 2 } }>>
type Case36 = Expect<Equal<Parameters<typeof gate14.run>[0], { 12?: number }>>
type Case37 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate15.run>>>, DebugDeep<{ 12: { id: 1 } } | { 12: string | null }>>>
type Case38 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate16.run>>>, DebugDeep<{ '': number | undefined; x: boolean }>>>
// @ts-expect-error 39
chain<{ 'a.b': number }>().use(step25).use(step)
type Case40 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate17.run>>>, DebugDeep<{ 'a.b': number; 'first-class': string[] } | { 'a.b': number }>>>
// @ts-expect-error 41
{ chain<{ deck: number; x: string }>().use(step27).use(step28) }
// @ts-expect-error 42
chain<{ fare: number | undefined }>().use(step29).use(step30)
// @ts-expect-error 43
chain<{ lastStop: string | null }>().use(step31).use(step32)
type Case44 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate18.run>>>, DebugDeep<{ port: string[]; 'on time': boolean; x: { at: 2 } }>>>
type Case45 = Expect<Equal<Parameters<typeof gate19.run>[0], { 'on time': boolean }>>
// case: 46
{ chain<{ fare: { id: 1 }; code: boolean }>().use(step35).use((context: { code: unknown }) => {}) }
type Case47 = Expect<Equal<Parameters<typeof gate20.run>[0], { code?: number; deck: string | null }>>
type Case48 = Expect<Equal<Parameters<typeof gate21.run>[0], { [mark]?: { at: 2 }; name?: { at: 2 } }>>
type Case49 = Expect<Equal<Parameters<typeof gate22.run>[0], { [mark]: { id: 1 } }>>
type Case50 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate23.run>>>, DebugDeep<{ id: boolean; lastStop: string[]; 12: string[] } | { id: boolean }>>>
type Case51 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate24.run>>>, DebugDeep<{ length: { id: 1 } }>>>
type Case52 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate25.run>>>, DebugDeep<{ [tag]: string[] }>>>
type Case53 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate26.run>>>, DebugDeep<{ code: number }>>>
// case: 54
{ chain<{ 0?: { at: 2 }; [tag]: boolean }>().use(step41).use((context: { [tag]: unknown }) => {}) }
type Case55 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate27.run>>>, DebugDeep<{ x: string; code: { id: 1 } } | { x: string; code: string | null } | { x: boolean; code: { id: 1 } } | { x: boolean }>>>
type Case56 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate28.run>>>, DebugDeep<{ '': boolean; 'on time'?: number } | { '': boolean; 'on time': { at: 2 } } | { '': number | undefined; 'on time'?: number } | { '': number | undefined; 'on time': { at: 2 } }>>>
type Case57 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate29.run>>>, DebugDeep<{ id: number; 1: boolean; 0: string[] } | { id: number; 1: string | null; 0: { id: 1 } } | { id: number; 0: string[] } | { id: number; 1: string | null }>>>
type Case58 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate30.run>>>, DebugDeep<{ 0: { id: 1 }; id?: string[] } | { 0: { id: 1 }; port: string | null; id?: string[] }>>>
type Case59 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate31.run>>>, DebugDeep<{ 'first-class': string; code?: number | undefined; deck: { id: 1 } } | { 'first-class': string; deck: { id: 1 } } | { 'first-class': string | null; code?: number | undefined; deck: { id: 1 } } | { 'first-class': string | null; deck: { id: 1 } }>>>
