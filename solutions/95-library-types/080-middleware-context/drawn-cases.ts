// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 47902d0e2cf4
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const step: () => string
declare const step2: () => 0
const gate = chain<{ 'a.b': string | null }>()
const gate2 = chain<{ x?: { id: 1 }; '': number | undefined }>()
declare const step3: () => Promise<0>
declare const step4: () => { lane: 1 } | string
declare const step5: () => Promise<string>
const gate3 = chain<{ id: number; code?: { at: 2 } }>()
declare const step6: () => void
const gate4 = chain<{ code?: string | null; id?: string }>()
declare const step7: () => Promise<void>
const gate5 = chain<{ port?: { at: 2 } }>().use(step6)
declare const step8: () => { x?: string[] }
const gate6 = chain<{ seats: string }>().use(step8)
declare const step9: () => { 0: string | null }
const gate7 = chain<{ 0: string[] }>().use(step9)
declare const step10: () => Promise<{ 12: string[] }>
declare const step11: () => { 1: string[] }
const gate8 = chain<{ lastStop: boolean }>().use(step11)
declare const step12: () => { id: string }
declare const step13: () => { '': number; code: string }
declare const step14: () => Promise<{ 'a.b': string[] }>
const gate9 = chain<{ 12: { at: 2 } }>().use(step14)
declare const step15: () => Promise<{ 'on time': { id: 1 } }>
const gate10 = chain<{ 'on time': number; '': number }>().use(step7)
declare const step16: () => { '': { id: 1 } } | undefined
const gate11 = chain<{ ''?: string[] }>().use(step16)
declare const step17: () => { x?: boolean } | undefined
declare const step18: () => { 1: number; fare: number } | { 1: number }
declare const step19: () => Promise<{ seats: string[] } | { x?: string[] }>
declare const step20: () => { id?: boolean } | undefined
declare const step21: () => { 'first-class'?: { at: 2 } } | { lastStop: number }
const gate12 = chain<{ length: string; 1: number }>().use(step7)
declare const step22: () => Promise<{ fare?: { id: 1 } } | undefined>
const gate13 = chain<{ seats: string[] }>().use(step22)
declare const step23: () => { fare: boolean; '': string }
const gate14 = chain<{ '': number; fare: { at: 2 } }>().use(step23)
const gate15 = chain<{ name: string[]; 1: { id: 1 } }>().use(step7)
declare const step24: () => Promise<{ 'first-class'?: string; code: boolean }>
const gate16 = chain<{ 12?: number }>().use(step24)
declare const step25: () => { 12: { id: 1 } } | undefined
const gate17 = chain<{ 12: string | null }>().use(step25)
const gate18 = chain<{ lastStop: { id: 1 }; 'a.b': string }>().use(step7)
declare const step26: () => { 'first-class': string[] } | undefined
const gate19 = chain<{ 'a.b': number }>().use(step26)
declare const step27: () => { 1: { at: 2 }; 12: string | null }
declare const step28: () => { port: number; 0: boolean }
const gate20 = chain<{ 0?: number | undefined; lastStop: string | null }>().use(step28)
declare const step29: () => { port?: boolean } | { code: string | null }
const gate21 = chain<{ code: string[] }>().use(step29)
declare const step30: () => Promise<{ name: number | undefined } | { length?: string }>
const gate22 = chain<{ 'on time': boolean }>().use(step30)
declare const step31: () => Promise<{ fare: { id: 1 } } | { code: string | null }>
declare const step32: () => Promise<{ name: boolean } | undefined>
declare const step33: () => Promise<false>
declare const mark: unique symbol
declare const step34: () => { 12?: string[]; [mark]: number }
const gate23 = chain<{ [mark]: { id: 1 } }>().use(step34)
declare const tag: unique symbol
declare const step35: () => { [tag]: string | null; x: number }
const gate24 = chain<{ x: string }>().use(step35)
declare const step36: () => { code: number }
const gate25 = chain<{ code?: string[] }>().use(step36).use(step7)
declare const step37: () => Promise<{ [tag]: { id: 1 } } | undefined>
declare const step38: () => Promise<{ name: { at: 2 } } | { fare: number }>
const gate26 = chain<{ deck: number; name: number | undefined }>().use(step38)
const gate27 = chain<{ [mark]?: boolean; seats: number | undefined }>().use(step7)
declare const step39: () => Promise<{ x: string; code: string | null } | undefined>
declare const step40: () => { code: { id: 1 } } | undefined
const gate28 = chain<{ x: boolean }>().use(step39).use(step40)
declare const step41: () => { '': boolean } | undefined
declare const step42: () => { 'on time'?: number } | { 'on time': { at: 2 } }
const gate29 = chain<{ '': number | undefined }>().use(step41).use(step42)
declare const step43: () => Promise<{ 1: boolean; 0: { id: 1 } } | undefined>
declare const step44: () => Promise<{ 0: string[] } | { 1: string | null }>
const gate30 = chain<{ id: number }>().use(step43).use(step44)
declare const step45: () => { 0: { at: 2 } } | { port: string | null }
declare const step46: () => Promise<{ 0: { id: 1 }; id?: string[] }>
const gate31 = chain<{ 0: string }>().use(step45).use(step6).use(step46)
declare const step47: () => Promise<{ 'first-class': string } | undefined>
declare const step48: () => { code?: number | undefined } | undefined
declare const step49: () => { deck: { id: 1 } }
const gate32 = chain<{ 'first-class': string | null }>().use(step47).use(step48).use(step49)

// @ts-expect-error 1
chain<{ 0: number }>().use(step)
// @ts-expect-error 2
chain<{ code: { at: 2 } }>().use(step2)
// @ts-expect-error 3
chain<{ code: { id: 1 } }>().use(step2)
// @ts-expect-error 4
chain<{ code?: { id: 1 } }>().use(step2)
type Case5 = Expect<Equal<Parameters<typeof gate.run>[0], { 'a.b': string | null }>>
type Case6 = Expect<Equal<Parameters<typeof gate2.run>[0], { x?: { id: 1 }; '': number | undefined }>>
// @ts-expect-error 7
{ chain<{ name?: string | null; length: { id: 1 } }>().use(step3) }
// @ts-expect-error 8
{ chain<{ fare?: string; port: { id: 1 } }>().use(step4) }
// @ts-expect-error 9
{ chain<{ '': { at: 2 }; 'first-class': string }>().use(step5) }
type Case10 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate3.run>>>, DebugDeep<{ id: number; code?: { at: 2 } }>>>
// case: 11
chain<{ x: { at: 2 } }>().use(step6).use((context: { x: unknown }) => {})
// @ts-expect-error 12
chain<{ ''?: { at: 2 } }>().use(step6).use((context: { '': unknown }) => {})
type Case13 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate4.run>>>, DebugDeep<{ code?: string | null; id?: string }>>>
// case: 14
chain<{ code: boolean }>().use(step6).use((context: { code: unknown }) => {})
// case: 15
chain<{ id: string | null }>().use(step6).use((context: { id: unknown }) => {})
// case: 16
chain<{ '': string }>().use(step7).use((context: { '': unknown }) => {})
type Case17 = Expect<Equal<Parameters<typeof gate5.run>[0], { port?: { at: 2 } }>>
// @ts-expect-error 18
chain<{ 0: boolean }>().use(step7).use((context: { lastStop: unknown }) => {})
type Case19 = Expect<Equal<Parameters<typeof gate6.run>[0], { seats: string }>>
type Case20 = Expect<Equal<Parameters<typeof gate7.run>[0], { 0: string[] }>>
// @ts-expect-error 21
chain<{ 12: number }>().use(step10).use((context: { seats: unknown }) => {})
type Case22 = Expect<Equal<Parameters<typeof gate8.run>[0], { lastStop: boolean }>>
// @ts-expect-error 23
chain<{ code?: number | undefined }>().use(step12).use(step2)
// case: 24
{ chain<{ id: string; length?: boolean }>().use(step7).use((context: { id: unknown }) => {}) }
// case: 25
chain<{ code: string[] }>().use(step13).use((context: { '': unknown }) => {})
type Case26 = Expect<Equal<Parameters<typeof gate9.run>[0], { 12: { at: 2 } }>>
// case: 27
chain<{ port: number }>().use(step15).use((context: { port: unknown }) => {})
type Case28 = Expect<Equal<Parameters<typeof gate10.run>[0], { 'on time': number; '': number }>>
type Case29 = Expect<Equal<Parameters<typeof gate11.run>[0], { ''?: string[] }>>
// @ts-expect-error 30
chain<{ 'a.b': string[] }>().use(step17).use((context: { 'on time': unknown }) => {})
// @ts-expect-error 31
chain<{ 1?: number }>().use(step18).use((context: { fare: unknown }) => {})
// @ts-expect-error 32
chain<{ id: string }>().use(step19).use((context: { x: unknown }) => {})
// case: 33
{ chain<{ deck: number; 'a.b'?: string }>().use(step20).use((context: { deck: unknown }) => {}) }
// case: 34
chain<{ 0: string }>().use(step21).use((context: { 0: unknown }) => {})
type Case35 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate12.run>>>, DebugDeep<{ length: string; 1: number }>>>
type Case36 = Expect<Equal<Parameters<typeof gate13.run>[0], { seats: string[] }>>
type Case37 = Expect<Equal<Parameters<typeof gate14.run>[0], { '': number; fare: { at: 2 } }>>
type Case38 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate15.run>>>, DebugDeep<{ name: string[]; 1: { id: 1 } }>>>
type Case39 = Expect<Equal<Parameters<typeof gate16.run>[0], { 12?: number }>>
type Case40 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate17.run>>>, DebugDeep<{ 12: { id: 1 } } | { 12: string | null }>>>
type Case41 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate18.run>>>, DebugDeep<{ lastStop: { id: 1 }; 'a.b': string }>>>
type Case42 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate19.run>>>, DebugDeep<{ 'a.b': number; 'first-class': string[] } | { 'a.b': number }>>>
// case: 43
{ chain<{ 12: number | undefined; code: string[] }>().use(step27).use((context: { code: unknown }) => {}) }
type Case44 = Expect<Equal<Parameters<typeof gate20.run>[0], { 0?: number | undefined; lastStop: string | null }>>
type Case45 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate21.run>>>, DebugDeep<{ code: string[]; port?: boolean } | { code: string | null }>>>
type Case46 = Expect<Equal<Parameters<typeof gate22.run>[0], { 'on time': boolean }>>
// case: 47
{ chain<{ fare: { id: 1 }; code: boolean }>().use(step31).use((context: { code: unknown }) => {}) }
// @ts-expect-error 48
{ chain<{ name: number | undefined; '': number }>().use(step32).use(step33) }
type Case49 = Expect<Equal<Parameters<typeof gate23.run>[0], { [mark]: { id: 1 } }>>
type Case50 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate24.run>>>, DebugDeep<{ x: number; [tag]: string | null }>>>
type Case51 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate25.run>>>, DebugDeep<{ code: number }>>>
// case: 52
{ chain<{ 0?: { at: 2 }; [tag]: boolean }>().use(step37).use((context: { [tag]: unknown }) => {}) }
type Case53 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate26.run>>>, DebugDeep<{ deck: number; name: { at: 2 } } | { deck: number; name: number | undefined; fare: number }>>>
type Case54 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate27.run>>>, DebugDeep<{ [mark]?: boolean; seats: number | undefined }>>>
type Case55 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate28.run>>>, DebugDeep<{ x: string; code: { id: 1 } } | { x: string; code: string | null } | { x: boolean; code: { id: 1 } } | { x: boolean }>>>
type Case56 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate29.run>>>, DebugDeep<{ '': boolean; 'on time'?: number } | { '': boolean; 'on time': { at: 2 } } | { '': number | undefined; 'on time'?: number } | { '': number | undefined; 'on time': { at: 2 } }>>>
type Case57 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate30.run>>>, DebugDeep<{ id: number; 1: boolean; 0: string[] } | { id: number; 1: string | null; 0: { id: 1 } } | { id: number; 0: string[] } | { id: number; 1: string | null }>>>
type Case58 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate31.run>>>, DebugDeep<{ 0: { id: 1 }; id?: string[] } | { 0: { id: 1 }; port: string | null; id?: string[] }>>>
type Case59 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate32.run>>>, DebugDeep<{ 'first-class': string; code?: number | undefined; deck: { id: 1 } } | { 'first-class': string; deck: { id: 1 } } | { 'first-class': string | null; code?: number | undefined; deck: { id: 1 } } | { 'first-class': string | null; deck: { id: 1 } }>>>
