// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4d4dea63c4ef
import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

interface Events { x: []; '7': [at: Date] }
interface Events2 { '': [(boolean)?]; 0: [at: Date] }
declare const tag: unique symbol
interface Events3 { '': [number, boolean]; deck: [at: Date] }
interface Events4 { 12: [boolean, ...(boolean)[]]; 1: [at: Date] }
interface Events5 { '7': []; length: [at: Date] }
interface Events6 { valueOf: [number[]]; lastStop: [at: Date] }
interface Events7 { '': [string | null, boolean]; été: [at: Date] }
interface Events8 { deck: [number[], (number)?]; 0: [at: Date] }
interface Events9 { 1.5: [string | null, boolean]; deck: [at: Date] }
interface Events10 { 'first-class': ['up' | 'down', number]; 1: [at: Date] }
interface Events11 { '7': ['up' | 'down', ('up' | 'down')?]; '': [at: Date] }
interface Events12 { '7': [string | undefined, ...('up' | 'down')[]]; 12: [at: Date] }
interface Events13 { '7': [string | null, number[]]; length: [at: Date] }
interface Events14 { x: [boolean, number, number, string | undefined]; then: [at: Date] }
interface Events15 { x: ['up' | 'down', string | undefined]; toString: [at: Date] }
interface Events16 { 0: ['up' | 'down', (string | null)?]; 'first-class': [at: Date] }
declare const mark: unique symbol

// @ts-expect-error 1
{ createEmitter<{ 0: []; Id: [at: Date] }>().emit(1) }
// @ts-expect-error 2
{ createEmitter<{ 0: []; fare: [at: Date] }>().on(0) }
// @ts-expect-error 3
{ createEmitter<{ '7': []; 1: [at: Date] }>().emit(1) }
// @ts-expect-error 4
{ createEmitter<{ 1: []; 12: [at: Date] }>().emit(12) }
// case: 5
{ createEmitter<{ 12: []; '': [at: Date] }>().emit(12) }
// @ts-expect-error 6
{ createEmitter<{ port: []; 0: [at: Date] }>().emit(0) }
// case: 7
{ createEmitter<{ '': []; _tag: [at: Date] }>().emit('') }
// case: 8
{ createEmitter<{ Id: []; '': [at: Date] }>().emit('Id') }
// case: 9
{ createEmitter<{ Id: []; 12: [at: Date] }>().emit('Id') }
// case: 10
{ createEmitter<{ '7': []; ports: [at: Date] }>().emit('7') }
// @ts-expect-error 11
{ createEmitter<{ deck: []; port: [at: Date] }>().emit('ports') }
// @ts-expect-error 12
{ createEmitter<{ été: []; id: [at: Date] }>().on('Id', () => {}) }
// @ts-expect-error 13
{ createEmitter<{ deck: []; 'a.b': [at: Date] }>().emit('deck', [1]) }
// case: 14
{ createEmitter<{ toString: []; id: [at: Date] }>().emit('toString') }
// case: 15
{ createEmitter<{ id: [boolean]; Id: [at: Date] }>().emit('id', true) }
// @ts-expect-error 16
{ createEmitter<{ 1: [...(number)[]]; Id: [at: Date] }>().emit(1, /x/) }
// case: 17
{ createEmitter<{ port: []; ports: [at: Date] }>().on('port', () => {}) }
// @ts-expect-error 18
{ createEmitter<{ 1: [boolean, 'up' | 'down']; 12: [at: Date] }>().on(1) }
// @ts-expect-error 19
{ createEmitter<{ then: [(number)?]; size: [at: Date] }>().emit('then', 3, 3) }
// @ts-expect-error 20
{ createEmitter<{ _tag: [number]; x: [at: Date] }>().on('_tag', (p0: 3) => {}) }
// @ts-expect-error 21
{ createEmitter<{ length: [number, number]; 1: [at: Date] }>().emit('7', 3, 3) }
// @ts-expect-error 22
{ createEmitter<{ name: [number[]]; 0: [at: Date] }>().on(String(1), () => {}) }
// case: 23
{ createEmitter<{ deck: [...(boolean)[]]; 12: [at: Date] }>().emit('deck', true) }
// case: 24
{ createEmitter<{ '': [...(number[])[]]; name: [at: Date] }>().emit('', [1], [1]) }
// @ts-expect-error 25
createEmitter<Events>().emit('x', 'up')
// @ts-expect-error 26
{ createEmitter<{ 0: [boolean, string | null]; 'on time': [at: Date] }>().emit(0, true) }
// @ts-expect-error 27
createEmitter<Events2>().emit(1.5)
// case: 28
{ createEmitter<{ '': []; [tag]: [at: Date] }>().emit('') }
// case: 29
{ createEmitter<{ [tag]: []; 0: [at: Date] }>().emit(tag) }
// case: 30
{ createEmitter<{ name: [number, ...('up' | 'down')[]]; _tag: [at: Date] }>().emit('name', 3) }
// @ts-expect-error 31
{ createEmitter<{ '': [number[], boolean]; 'on time': [at: Date] }>().emit('', [1], true, 3, 3) }
// @ts-expect-error 32
{ createEmitter<{ 0: [string | undefined, 'up' | 'down', (number)?]; _tag: [at: Date] }>().on(0) }
// @ts-expect-error 33
{ createEmitter<{ fare: [number[], 'up' | 'down']; _tag: [at: Date] }>().on(String(1), () => {}) }
// @ts-expect-error 34
{ createEmitter<{ toString: [number[], string | null]; 'on time': [at: Date] }>().on('toString') }
// @ts-expect-error 35
createEmitter<Events3>().emit('', 3)
// @ts-expect-error 36
createEmitter<Events4>().on(12)
// @ts-expect-error 37
{ createEmitter<{ id: [...(string | null)[]]; toString: [at: Date] }>().on('id', (p0: RegExp) => {}) }
// @ts-expect-error 38
{ createEmitter<{ toString: [boolean, number[]]; 1: [at: Date] }>().emit('toString', true, [1], /x/) }
// @ts-expect-error 39
{ createEmitter<{ 'first-class': [string | null, number]; valueOf: [at: Date] }>().on('été', () => {}) }
// @ts-expect-error 40
{ (name: 1 | 12) => createEmitter<{ 1: [number, 'up' | 'down']; 12: [at: Date] }>().emit(name, 3, 'up') }
// @ts-expect-error 41
{ createEmitter<{ 12: [boolean, string | undefined]; prototype: [at: Date] }>().on(String(1), () => {}) }
// @ts-expect-error 42
{ createEmitter<{ length: [number[], number, ('up' | 'down')?]; Id: [at: Date] }>().emit('length', [1]) }
// @ts-expect-error 43
createEmitter<Events5>().on('7', (p0: number[]) => {})
// @ts-expect-error 44
createEmitter<Events6>().emit('valueOf')
// @ts-expect-error 45
{ createEmitter<{ 'a.b': ['up' | 'down', boolean, ...(number[])[]]; constructor: [at: Date] }>().on('a.b') }
// case: 46
{ createEmitter<{ Id: [number[], string | null, (boolean)?]; 0: [at: Date] }>().emit('Id', [1], null, true) }
// @ts-expect-error 47
createEmitter<Events7>().emit('', null)
// case: 48
createEmitter<Events8>().emit('deck', [1])
// @ts-expect-error 49
{ createEmitter<{ 1.5: [number[], boolean, boolean]; _tag: [at: Date] }>().onAny((event: { name: 1.5 }) => {}) }
// @ts-expect-error 50
{ createEmitter<{ Id: [number[], 'up' | 'down', string | undefined]; id: [at: Date] }>().emit('Id', [1], 'up') }
// @ts-expect-error 51
{ createEmitter<{ 'a.b': [string | undefined, number[], ...(boolean)[]]; name: [at: Date] }>().on(1.5, () => {}) }
// case: 52
{ createEmitter<{ 1: []; 12: [at: Date] }>().on(1, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// case: 53
{ createEmitter<{ 'first-class': [number[], boolean]; then: [at: Date] }>().on('first-class', (p0: unknown) => {}) }
// case: 54
createEmitter<Events9>().emit(1.5, null, true)
// @ts-expect-error 55
createEmitter<Events10>().on('first-class')
// case: 56
{ createEmitter<{ 'a.b': []; x: [at: Date] }>().on('a.b', (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// case: 57
createEmitter<Events11>().on('7', () => {})
// @ts-expect-error 58
createEmitter<Events12>().emit('7')
// @ts-expect-error 59
{ createEmitter<{ 0: ['up' | 'down', (string | null)?]; été: [at: Date] }>().on(0, (p0: 'up' | 'down', p1: RegExp) => {}) }
// @ts-expect-error 60
createEmitter<Events13>().on(String(1), () => {})
// @ts-expect-error 61
createEmitter<Events14>().on('x')
// @ts-expect-error 62
createEmitter<Events15>().emit('x', 'up')
// case: 63
createEmitter<Events16>().emit(0, 'up')
// @ts-expect-error 64
{ createEmitter<{ 1: [number, string | undefined, boolean, 'up' | 'down', boolean]; ports: [at: Date] }>().on('port', () => {}) }
// case: 65
{ createEmitter<{ toString: []; 0: [at: Date] }>().on('toString', (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// @ts-expect-error 66
{ createEmitter<{ 1.5: [string | null, (number[])?]; [mark]: [at: Date] }>().emit(mark, null) }
// case: 67
{ createEmitter<{ 12: [(number[])?]; 1: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 12 | 1>> }) }
// @ts-expect-error 68
{ createEmitter<{ 1: [number[], string | null, boolean, boolean, (boolean)?]; 1.5: [at: Date] }>().onAny((event: { name: 1 }) => {}) }
// @ts-expect-error 69
{ createEmitter<{ ports: [string | undefined, number[], string | null, number[], string | null]; 0: [at: Date] }>().on('id', () => {}) }
// case: 70
{ createEmitter<{ valueOf: []; size: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'valueOf' | 'size'>> }) }
// @ts-expect-error 71
{ (name: 'a.b' | 'toString') => createEmitter<{ 'a.b': [string | undefined, string | null]; toString: [at: Date] }>().emit(name, undefined, null) }
// case: 72
{ createEmitter<{ '': [number, string | null]; fare: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, '' | 'fare'>> }) }
// case: 73
{ createEmitter<{ été: [...(number[])[]]; 1.5: [at: Date] }>().on('été', (...args) => { type Check = Expect<Equal<typeof args, [...(number[])[]]>> }) }
// @ts-expect-error 74
{ createEmitter<{ 0: [number[], number[], 'up' | 'down', string | null, (string | undefined)?]; size: [at: Date] }>().emit('Id', [1], [1], 'up', null) }
// case: 75
{ createEmitter<{ [tag]: []; id: [at: Date] }>().on(tag, (...args) => { type Check = Expect<Equal<typeof args, []>> }) }
// case: 76
{ createEmitter<{ size: [boolean, (number)?]; valueOf: [at: Date] }>().on('size', (...args) => { type Check = Expect<Equal<typeof args, [boolean, (number)?]>> }) }
// case: 77
{ createEmitter<{ fare: ['up' | 'down', number[], string | undefined]; 0: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'fare' | 0>> }) }
// case: 78
{ createEmitter<{ length: [string | null, string | undefined]; port: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, 'length' | 'port'>> }) }
// case: 79
{ createEmitter<{ then: [string | null, boolean, number, string | undefined, string | null, boolean]; '7': [at: Date] }>().emit('then', null, true, 3, undefined, null, true) }
// case: 80
{ createEmitter<{ [mark]: []; _tag: [at: Date] }>().onAny((event) => { type Check = Expect<Equal<typeof event.name, typeof mark | '_tag'>> }) }
// @ts-expect-error 81
{ createEmitter<{ _tag: [number, 'up' | 'down', number, string | null, 'up' | 'down', number, (number[])?]; size: [at: Date] }>().emit('_tag', 3, 'up', 3, null, 'up', 3, [1], [1]) }
// case: 82
{ createEmitter<{ été: [boolean, boolean]; '': [at: Date] }>().onAny((event) => { if (event.name === 'été') { type Check = Expect<Equal<typeof event.args, [boolean, boolean]>> } }) }
// case: 83
{ createEmitter<{ 1.5: [(string | undefined)?]; Id: [at: Date] }>().onAny((event) => { if (event.name === 1.5) { type Check = Expect<Equal<typeof event.args, [(string | undefined)?]>> } }) }
// case: 84
{ createEmitter<{ deck: [number, number, ...(string | null)[]]; 1.5: [at: Date] }>().onAny((event) => { if (event.name === 'deck') { type Check = Expect<Equal<typeof event.args, [number, number, ...(string | null)[]]>> } }) }
