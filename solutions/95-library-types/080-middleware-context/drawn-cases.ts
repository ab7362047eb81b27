// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5ce8841bce18
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const step: () => boolean
declare const step2: () => number
const gate = chain<{ '': string | null }>()
const gate2 = chain<{ 'on time': { at: 2 } }>()
declare const step3: () => string
const gate3 = chain<{ id: number; '7': string }>()
declare const step4: () => number | undefined
declare const step5: () => { lane: 1 } | false
const gate4 = chain<{ fare: number | undefined }>()
const gate5 = chain<{ size: number; port?: { at: 2 } }>()
declare const step6: () => void
const gate6 = chain<{ lastStop?: boolean }>().use(step6)
declare const step7: () => { lane: 1 } | string
declare const step8: () => Promise<void>
declare const step9: () => { _tag: number }
declare const step10: () => { code: number }
declare const step11: () => Promise<{ lane: 1 } | false>
const gate7 = chain<{ id?: string; deck: { id: 1 } }>().use(step6)
const gate8 = chain<{ size: string[]; fare: string[] }>().use(step6)
declare const step12: () => Promise<{ '': string[] }>
const gate9 = chain<{ '': string }>().use(step12)
declare const step13: () => Promise<{ code: boolean }>
declare const step14: () => { 1?: number; 12: { id: 1 } }
const gate10 = chain<{ 12: string[] }>().use(step14)
declare const step15: () => { 12: { at: 2 }; 1?: boolean }
declare const step16: () => Promise<string>
declare const step17: () => Promise<{ Id: { at: 2 } }>
declare const step18: () => Promise<{ code?: number; 'a.b': { at: 2 } }>
declare const step19: () => Promise<boolean>
declare const step20: () => { 1: string } | { deck: boolean }
declare const step21: () => { id: string }
const gate11 = chain<{ length?: { at: 2 }; 'first-class'?: string[] }>().use(step21)
declare const step22: () => { port: { at: 2 } } | undefined
const gate12 = chain<{ ports: string; 0: { at: 2 } }>().use(step22)
declare const step23: () => Promise<{ 0: string | null } | { fare: string[] }>
declare const step24: () => { ports: number } | undefined
declare const step25: () => { ports: string } | undefined
declare const step26: () => Promise<number | undefined>
declare const step27: () => Promise<{ 'a.b': { id: 1 }; lastStop: string }>
declare const step28: () => { '': string | null }
const gate13 = chain<{ '': string; lastStop: { id: 1 } }>().use(step28)
declare const step29: () => Promise<{ 'first-class'?: string; name: boolean } | undefined>
declare const step30: () => { 1.5: string } | { _tag: string[]; '7'?: number | undefined }
const gate14 = chain<{ 1.5: string[] }>().use(step30)
declare const step31: () => Promise<{ 'on time'?: number; deck: number } | { été: string[] }>
const gate15 = chain<{ été: number }>().use(step31)
declare const step32: () => Promise<{ 0: string; x?: string } | { x: number }>
const gate16 = chain<{ 0: number | undefined; été: number }>().use(step32)
declare const mark: unique symbol
declare const step33: () => { [mark]: { id: 1 }; port: string | null }
declare const step34: () => { code: boolean; deck?: string } | { deck: number | undefined; code: boolean }
declare const tag: unique symbol
declare const step35: () => Promise<{ été: boolean } | undefined>
declare const step36: () => Promise<number>
declare const step37: () => { name: boolean }
const gate17 = chain<{ x: number | undefined }>().use(step8).use(step37)
declare const step38: () => Promise<{ 1.5: string | null } | { code: string | null; 1.5: boolean }>
declare const step39: () => Promise<{ lane: 1 } | string>
declare const step40: () => { '7': string; '': string }
declare const step41: () => { Id: boolean } | undefined
declare const step42: () => { code: boolean } | { code: string }
const gate18 = chain<{ Id: number }>().use(step41).use(step42)
declare const step43: () => { fare: number } | undefined
declare const step44: () => { _tag?: { at: 2 } } | undefined
const gate19 = chain<{ fare: boolean }>().use(step43).use(step44)
declare const step45: () => Promise<{ [mark]: string | null } | { [mark]: boolean }>
const gate20 = chain<{ [tag]?: number }>().use(step45)
declare const step46: () => Promise<{ [tag]?: { id: 1 } } | { [tag]: number | undefined }>
declare const step47: () => { code: boolean; 0: { at: 2 } } | undefined
declare const step48: () => { 0: boolean }
const gate21 = chain<{ 0?: boolean }>().use(step47).use(step48).use(step6)
declare const step49: () => Promise<{ Id: number } | undefined>
declare const step50: () => Promise<{ 'a.b'?: string | null }>
const gate22 = chain<{ Id?: string }>().use(step6).use(step49).use(step50)
declare const step51: () => { [mark]: boolean } | { '7': number }
declare const step52: () => Promise<{ prototype: { at: 2 } } | undefined>
const gate23 = chain<{ prototype: number }>().use(step51).use(step52)
declare const step53: () => Promise<{ 'first-class': number | undefined; code: number | undefined } | undefined>
declare const step54: () => { code: boolean } | { code: { at: 2 } }
const gate24 = chain<{ code: { at: 2 } }>().use(step53).use(step54)

// @ts-expect-error 1
chain<{ x: number }>().use(step)
// @ts-expect-error 2
chain<{ 1.5: string }>().use(step2)
// @ts-expect-error 3
chain<{ 12: { id: 1 } }>().use(step2)
// @ts-expect-error 4
chain<{ 1.5: { at: 2 } }>().use(step)
type Case5 = Expect<Equal<Parameters<typeof gate.run>[0], { '': string | null }>>
type Case6 = Expect<Equal<Parameters<typeof gate2.run>[0], { 'on time': { at: 2 } }>>
// @ts-expect-error 7
chain<{ 'on time'?: { id: 1 } }>().use(step3)
type Case8 = Expect<Equal<Parameters<typeof gate3.run>[0], { id: number; '7': string }>>
// case: 9
{ chain<{ '7': { at: 2 }; code: string[] }>().use((context: { code: unknown }) => {}) }
// case: 10
{ chain<{ été: string[]; 'on time': string[] }>().use((context: { été: unknown }) => {}) }
// @ts-expect-error 11
{ chain<{ x?: number; 'a.b': boolean }>().use(step4) }
// @ts-expect-error 12
{ chain<{ _tag: number | undefined; size: boolean }>().use(step) }
// @ts-expect-error 13
{ chain<{ 0: { at: 2 }; '7': string[] }>().use(step5) }
type Case14 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate4.run>>>, DebugDeep<{ fare: number | undefined }>>>
type Case15 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate5.run>>>, DebugDeep<{ size: number; port?: { at: 2 } }>>>
type Case16 = Expect<Equal<Parameters<typeof gate6.run>[0], { lastStop?: boolean }>>
// @ts-expect-error 17
{ chain<{ 'first-class': string[]; length: string | null }>().use(step7) }
// case: 18
chain<{ size: { id: 1 } }>().use(step8).use((context: { size: unknown }) => {})
// case: 19
chain<{ 1.5: string[] }>().use(step9).use((context: { _tag: unknown }) => {})
// case: 20
{ chain<{ length?: { at: 2 }; x: string }>().use(step6).use((context: { x: unknown }) => {}) }
// case: 21
chain<{ code: string[] }>().use(step10).use((context: { code: unknown }) => {})
// @ts-expect-error 22
{ chain<{ code?: string | null; lastStop?: string | null }>().use(step11) }
type Case23 = Expect<Equal<Parameters<typeof gate7.run>[0], { id?: string; deck: { id: 1 } }>>
// case: 24
{ chain<{ 1?: number | undefined; 12: boolean }>().use(step6).use((context: { 12: unknown }) => {}) }
type Case25 = Expect<Equal<Parameters<typeof gate8.run>[0], { size: string[]; fare: string[] }>>
// case: 26
{ chain<{ été: number; size: boolean }>().use(step8).use((context: { size: unknown }) => {}) }
type Case27 = Expect<Equal<Parameters<typeof gate9.run>[0], { '': string }>>
// case: 28
chain<{ 'on time': string | null }>().use(step9).use((context: { _tag: unknown }) => {})
// @ts-expect-error 29
{ chain<{ Id?: string; id: { id: 1 } }>().use(step8).use(step2) }
// @ts-expect-error 30
chain<{ prototype: string[] }>().use(step13).use((context: { '': unknown }) => {})
type Case31 = Expect<Equal<Parameters<typeof gate10.run>[0], { 12: string[] }>>
// @ts-expect-error 32
chain<{ 12: number }>().use(step15).use(step16)
// case: 33
{ chain<{ Id: { id: 1 }; id?: string | null }>().use(step17).use((context: { Id: unknown }) => {}) }
// @ts-expect-error 34
chain<{ name: number }>().use(step18).use(step)
// @ts-expect-error 35
{ chain<{ ports?: { at: 2 }; fare: number | undefined }>().use(step6).use(step19) }
// @ts-expect-error 36
{ chain<{ deck: { id: 1 }; 1?: { at: 2 } }>().use(step20).use((context: { 1: unknown }) => {}) }
type Case37 = Expect<Equal<Parameters<typeof gate11.run>[0], { length?: { at: 2 }; 'first-class'?: string[] }>>
type Case38 = Expect<Equal<Parameters<typeof gate12.run>[0], { ports: string; 0: { at: 2 } }>>
// case: 39
chain<{ fare: string[] }>().use(step23).use((context: { fare: unknown }) => {})
// case: 40
{ chain<{ port: number | undefined; '7'?: string }>().use(step24).use((context: { port: unknown }) => {}) }
// @ts-expect-error 41
chain<{ port: { id: 1 } }>().use(step25).use(step26)
// case: 42
chain<{ 1.5?: number | undefined }>().use(step27).use((context: { 'a.b': unknown }) => {})
type Case43 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate13.run>>>, DebugDeep<{ '': string | null; lastStop: { id: 1 } }>>>
// case: 44
chain<{ name: string[] }>().use(step29).use((context: { name: unknown }) => {})
type Case45 = Expect<Equal<Parameters<typeof gate14.run>[0], { 1.5: string[] }>>
type Case46 = Expect<Equal<Parameters<typeof gate15.run>[0], { été: number }>>
type Case47 = Expect<Equal<Parameters<typeof gate16.run>[0], { 0: number | undefined; été: number }>>
// case: 48
chain<{ [mark]: string }>().use(step33).use((context: { [mark]: unknown }) => {})
// case: 49
chain<{ name: { at: 2 } }>().use(step34).use((context: { name: unknown }) => {})
// @ts-expect-error 50
{ chain<{ [tag]: number; été: string }>().use(step35).use(step36) }
type Case51 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate17.run>>>, DebugDeep<{ x: number | undefined; name: boolean }>>>
// @ts-expect-error 52
chain<{ 1.5?: string }>().use(step38).use(step39)
// case: 53
{ chain<{ ''?: { at: 2 } }>().use(step40).use((context) => { type Check = Expect<Equal<DebugDeep<typeof context>, DebugDeep<{ '': string; '7': string }>>> }) }
type Case54 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate18.run>>>, DebugDeep<{ Id: boolean; code: boolean } | { Id: boolean; code: string } | { Id: number; code: boolean } | { Id: number; code: string }>>>
type Case55 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate19.run>>>, DebugDeep<{ fare: number; _tag?: { at: 2 } } | { fare: number } | { fare: boolean; _tag?: { at: 2 } } | { fare: boolean }>>>
type Case56 = Expect<Equal<Parameters<typeof gate20.run>[0], { [tag]?: number }>>
// @ts-expect-error 57
chain<{ [mark]: string[] }>().use(step46).use(step5)
type Case58 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate21.run>>>, DebugDeep<{ 0: boolean; code: boolean } | { 0: boolean }>>>
type Case59 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate22.run>>>, DebugDeep<{ Id: number; 'a.b'?: string | null } | { Id?: string; 'a.b'?: string | null }>>>
type Case60 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate23.run>>>, DebugDeep<{ prototype: { at: 2 }; [mark]: boolean } | { prototype: number; [mark]: boolean } | { prototype: { at: 2 }; '7': number } | { prototype: number; '7': number }>>>
type Case61 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate24.run>>>, DebugDeep<{ code: boolean; 'first-class': number | undefined } | { code: { at: 2 }; 'first-class': number | undefined } | { code: boolean } | { code: { at: 2 } }>>>
