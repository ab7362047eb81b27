// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fe2dc011f732
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const step: () => boolean
declare const step2: () => number
const gate = chain<{ '': string | null }>()
declare const step3: () => Promise<string>
const gate2 = chain<{ id: number; '7': string }>()
declare const step4: () => string
declare const step5: () => Promise<number | undefined>
declare const step6: () => Promise<boolean>
const gate3 = chain<{ fare: number | undefined }>()
declare const step7: () => { lane: 1 } | string
declare const step8: () => Promise<{ lane: 1 } | false>
const gate4 = chain<{ code: number; port?: { at: 2 } }>()
declare const step9: () => void
const gate5 = chain<{ lastStop?: boolean }>().use(step9)
declare const step10: () => Promise<void>
declare const step11: () => { _tag: number }
declare const step12: () => { Id: string }
const gate6 = chain<{ Id: string[] }>().use(step12)
declare const step13: () => { lane: 1 } | false
declare const step14: () => { code: number; 12: boolean }
const gate7 = chain<{ 0: boolean }>().use(step14)
const gate8 = chain<{ 1?: number }>().use(step10)
declare const step15: () => { 1?: number; 12: { id: 1 } }
const gate9 = chain<{ 12: string[] }>().use(step15)
declare const step16: () => Promise<{ x: { at: 2 }; id?: string }>
declare const step17: () => { ports?: number } | undefined
const gate10 = chain<{ '': boolean; x: number | undefined }>().use(step10)
declare const step18: () => { 12: { at: 2 }; 1?: boolean }
declare const step19: () => { id: string }
const gate11 = chain<{ length?: { at: 2 }; 'first-class'?: string[] }>().use(step19)
declare const step20: () => { port: { at: 2 } } | undefined
const gate12 = chain<{ ports: string; 0: { at: 2 } }>().use(step20)
declare const step21: () => Promise<{ prototype?: number; 'a.b': { at: 2 } }>
declare const step22: () => { length?: { at: 2 } } | { length?: number }
const gate13 = chain<{ 0?: string | null }>().use(step22)
declare const step23: () => Promise<{ code: number } | { code: string | null }>
declare const step24: () => Promise<{ lastStop?: number; name: { at: 2 } }>
const gate14 = chain<{ name: { id: 1 } }>().use(step24)
declare const step25: () => { ports: number } | undefined
declare const step26: () => { 1.5: string } | { _tag: string[]; '7'?: number | undefined }
const gate15 = chain<{ 1.5: string[] }>().use(step26)
declare const step27: () => Promise<{ 'on time'?: number; deck: number } | { été: string[] }>
const gate16 = chain<{ été: number }>().use(step27)
declare const step28: () => Promise<{ deck: string[]; name: string } | undefined>
declare const step29: () => Promise<{ 0: string; fare: string[] }>
declare const mark: unique symbol
declare const step30: () => { fare: { id: 1 } }
const gate17 = chain<{ [mark]?: boolean }>().use(step30)
declare const step31: () => { code: { at: 2 }; lastStop: string | null }
declare const step32: () => { code: number | undefined; '': number } | undefined
const gate18 = chain<{ 'on time': string[]; code: { id: 1 } }>().use(step32)
declare const step33: () => { size: boolean; deck?: string } | { deck: number | undefined; size: boolean }
declare const step34: () => Promise<{ Id: string | null; prototype: number | undefined }>
declare const step35: () => Promise<{ deck: { id: 1 }; ports: string[] } | { code: { id: 1 } }>
declare const step36: () => number | undefined
declare const step37: () => { port: { id: 1 } } | { 'first-class'?: number }
declare const step38: () => Promise<{ lane: 1 } | string>
declare const tag: unique symbol
declare const step39: () => { '': number | undefined; [tag]: string | null }
declare const step40: () => { fare: number | undefined; x: string | null } | { fare: string | null }
const gate19 = chain<{ '7': { id: 1 }; fare?: { id: 1 } }>().use(step40)
declare const step41: () => Promise<{ été: boolean } | undefined>
declare const step42: () => Promise<number>
declare const step43: () => { size: number } | undefined
declare const step44: () => Promise<{ id?: string } | undefined>
const gate20 = chain<{ size: string }>().use(step43).use(step44)
declare const step45: () => { Id: boolean } | undefined
declare const step46: () => { prototype: boolean } | { prototype: string }
const gate21 = chain<{ Id: number }>().use(step45).use(step46)
declare const step47: () => Promise<{ Id: number } | undefined>
declare const step48: () => Promise<{ 'a.b'?: string | null }>
const gate22 = chain<{ Id?: string }>().use(step9).use(step47).use(step48)
declare const step49: () => { [tag]: string } | undefined
declare const step50: () => { deck: { id: 1 } } | undefined
const gate23 = chain<{ deck: string[]; [tag]?: boolean }>().use(step49).use(step50)
declare const step51: () => { 1: boolean; ports: number } | undefined
declare const step52: () => Promise<{ ports: number } | { 12: number | undefined }>
const gate24 = chain<{ ports?: string | null; 1: string }>().use(step51).use(step52)
declare const step53: () => Promise<{ _tag: string } | { _tag: { id: 1 } }>
declare const step54: () => { code: { id: 1 } }
const gate25 = chain<{ code: number | undefined }>().use(step53).use(step54).use(step10)

// @ts-expect-error 1
chain<{ x: number }>().use(step)
// @ts-expect-error 2
chain<{ 1.5: string }>().use(step2)
// @ts-expect-error 3
chain<{ 12: { id: 1 } }>().use(step2)
// @ts-expect-error 4
chain<{ name: boolean }>().use(step2)
type Case5 = Expect<Equal<Parameters<typeof gate.run>[0], { '': string | null }>>
// @ts-expect-error 6
chain<{ '7': number }>().use(step3)
type Case7 = Expect<Equal<Parameters<typeof gate2.run>[0], { id: number; '7': string }>>
// @ts-expect-error 8
chain<{ length: number | undefined }>().use(step4)
// case: 9
{ chain<{ '7': { at: 2 }; code: string[] }>().use((context: { code: unknown }) => {}) }
// case: 10
{ chain<{ été: string[]; 'on time': string[] }>().use((context: { été: unknown }) => {}) }
// @ts-expect-error 11
chain<{ 1?: string }>().use(step5)
// @ts-expect-error 12
{ chain<{ x: { id: 1 }; id: string }>().use(step6) }
type Case13 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate3.run>>>, DebugDeep<{ fare: number | undefined }>>>
// @ts-expect-error 14
{ chain<{ name: { id: 1 }; 12?: { id: 1 } }>().use(step7) }
// @ts-expect-error 15
chain<{ code: number | undefined }>().use(step8)
type Case16 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate4.run>>>, DebugDeep<{ code: number; port?: { at: 2 } }>>>
// @ts-expect-error 17
chain<{ Id?: { at: 2 } }>().use(step9).use((context: { Id: unknown }) => {})
type Case18 = Expect<Equal<Parameters<typeof gate5.run>[0], { lastStop?: boolean }>>
// case: 19
chain<{ code: { id: 1 } }>().use(step10).use((context: { code: unknown }) => {})
// case: 20
chain<{ 1.5: string[] }>().use(step11).use((context: { _tag: unknown }) => {})
type Case21 = Expect<Equal<Parameters<typeof gate6.run>[0], { Id: string[] }>>
// case: 22
{ chain<{ 1?: number | undefined; 12: boolean }>().use(step9).use((context: { 12: unknown }) => {}) }
// @ts-expect-error 23
chain<{ '': { at: 2 } }>().use(step10).use(step13)
type Case24 = Expect<Equal<Parameters<typeof gate7.run>[0], { 0: boolean }>>
type Case25 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate8.run>>>, DebugDeep<{ 1?: number }>>>
type Case26 = Expect<Equal<Parameters<typeof gate9.run>[0], { 12: string[] }>>
// case: 27
chain<{ x: { at: 2 } }>().use(step16).use((context: { x: unknown }) => {})
// @ts-expect-error 28
chain<{ port?: boolean }>().use(step17).use(step2)
type Case29 = Expect<Equal<Parameters<typeof gate10.run>[0], { '': boolean; x: number | undefined }>>
// @ts-expect-error 30
chain<{ 12: number }>().use(step18).use(step3)
type Case31 = Expect<Equal<Parameters<typeof gate11.run>[0], { length?: { at: 2 }; 'first-class'?: string[] }>>
type Case32 = Expect<Equal<Parameters<typeof gate12.run>[0], { ports: string; 0: { at: 2 } }>>
// @ts-expect-error 33
chain<{ code: number }>().use(step21).use(step)
type Case34 = Expect<Equal<Parameters<typeof gate13.run>[0], { 0?: string | null }>>
// case: 35
chain<{ code: { id: 1 } }>().use(step23).use((context: { code: unknown }) => {})
type Case36 = Expect<Equal<Parameters<typeof gate14.run>[0], { name: { id: 1 } }>>
// case: 37
{ chain<{ port: number | undefined; '7'?: string }>().use(step25).use((context: { port: unknown }) => {}) }
type Case38 = Expect<Equal<Parameters<typeof gate15.run>[0], { 1.5: string[] }>>
type Case39 = Expect<Equal<Parameters<typeof gate16.run>[0], { été: number }>>
// case: 40
{ chain<{ name: string; deck: boolean }>().use(step28).use((context: { deck: unknown }) => {}) }
// case: 41
{ chain<{ 0?: string | null; fare: number | undefined }>().use(step29).use((context: { fare: unknown }) => {}) }
type Case42 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate17.run>>>, DebugDeep<{ [mark]?: boolean; fare: { id: 1 } }>>>
// case: 43
{ chain<{ lastStop: number | undefined; 'a.b': string[] }>().use(step31).use((context: { 'a.b': unknown }) => {}) }
type Case44 = Expect<Equal<Parameters<typeof gate18.run>[0], { 'on time': string[]; code: { id: 1 } }>>
// case: 45
chain<{ code: { at: 2 } }>().use(step33).use((context: { code: unknown }) => {})
// case: 46
{ chain<{ Id: number | undefined; '7'?: string }>().use(step34).use((context: { Id: unknown }) => {}) }
// @ts-expect-error 47
chain<{ code: string | null }>().use(step35).use(step36)
// @ts-expect-error 48
{ chain<{ 0: boolean; port: { id: 1 } }>().use(step37).use(step38) }
// case: 49
{ chain<{ '': string[]; [tag]: string }>().use(step39).use((context: { '': unknown }) => {}) }
type Case50 = Expect<Equal<Parameters<typeof gate19.run>[0], { '7': { id: 1 }; fare?: { id: 1 } }>>
// @ts-expect-error 51
{ chain<{ [tag]: number; été: string }>().use(step41).use(step42) }
type Case52 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate20.run>>>, DebugDeep<{ size: number; id?: string } | { size: number } | { size: string; id?: string } | { size: string }>>>
type Case53 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate21.run>>>, DebugDeep<{ Id: boolean; prototype: boolean } | { Id: boolean; prototype: string } | { Id: number; prototype: boolean } | { Id: number; prototype: string }>>>
// case: 54
{ chain<{ [mark]: { at: 2 }; port: string }>().use(step10).use((context) => { type Check = Expect<Equal<DebugDeep<typeof context>, DebugDeep<{ [mark]: { at: 2 }; port: string }>>> }) }
type Case55 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate22.run>>>, DebugDeep<{ Id: number; 'a.b'?: string | null } | { Id?: string; 'a.b'?: string | null }>>>
type Case56 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate23.run>>>, DebugDeep<{ deck: { id: 1 }; [tag]: string } | { deck: string[]; [tag]: string } | { deck: { id: 1 }; [tag]?: boolean } | { deck: string[]; [tag]?: boolean }>>>
type Case57 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate24.run>>>, DebugDeep<{ ports: number; 1: boolean } | { ports: number; 1: boolean; 12: number | undefined } | { ports: number; 1: string } | { ports?: string | null; 1: string; 12: number | undefined }>>>
type Case58 = Expect<Equal<DebugDeep<Awaited<ReturnType<typeof gate25.run>>>, DebugDeep<{ code: { id: 1 }; _tag: string } | { code: { id: 1 }; _tag: { id: 1 } }>>>
