// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e52836f43076
import type { AtLeastOne } from './template'

interface Entry { été?: 'pier' | 'park' }
interface Entry2 { port: boolean; deck: number }
interface Entry3 { deck?: string; 0: string }
interface Entry4 { été: number; deck?: () => number }
interface Entry5 { lastStop?: number; readonly été: string }
interface Entry6 { port?: number[]; '': boolean }
interface Entry7 { x?: boolean; 1?: boolean }
declare const tag: unique symbol
interface Entry8 { '7'?: number[]; 12?: string | null }
declare const mark: unique symbol

// @ts-expect-error 1
{ const query: AtLeastOne<{ 1?: string }> = { } }
// @ts-expect-error 2
{ const query: AtLeastOne<{ x: string }> = null }
// @ts-expect-error 3
{ const query: AtLeastOne<{ 1.5: string }> = { } }
// @ts-expect-error 4
{ const query: AtLeastOne<{ id: string }> = null }
// case: 5
{ const query: AtLeastOne<{ 1: number }> = { 1: 0 } }
// case: 6
{ const query: AtLeastOne<{ x: number }> = { x: 0 } }
// case: 7
{ const query: AtLeastOne<{ 1: string }> = { 1: '' } }
// case: 8
{ const query: AtLeastOne<{ '': number }> = { '': 0 } }
// case: 9
{ const query: AtLeastOne<{ 12?: number }> = { 12: 0 } }
// @ts-expect-error 10
{ const query: AtLeastOne<{ Id: string | null }> = { } }
// case: 11
{ const query: AtLeastOne<{ x: number[] }> = { x: [] } }
// @ts-expect-error 12
{ const query: AtLeastOne<{ '': number }> = { '': '7' } }
// case: 13
{ const query: AtLeastOne<{ ''?: string }> = { '': '' } }
// @ts-expect-error 14
{ const query: AtLeastOne<{ '7': number[] }> = { 0: 7 } }
// @ts-expect-error 15
{ const query: AtLeastOne<{ 12: number }> = { name: 7 } }
// @ts-expect-error 16
{ const query: AtLeastOne<{ id?: boolean }> = { id: 0 } }
// @ts-expect-error 17
{ const query: AtLeastOne<{ x?: number[] }> = undefined }
// @ts-expect-error 18
{ const query: AtLeastOne<{ x?: string }> = { x: null } }
// @ts-expect-error 19
{ const query: AtLeastOne<{ 12?: number }> = { 12: null } }
// @ts-expect-error 20
{ const query: AtLeastOne<{ 1: string | null }> = { 1: 7 } }
// @ts-expect-error 21
{ const query: AtLeastOne<{ lastStop: number }> = { 0: 7 } }
// @ts-expect-error 22
{ const query: AtLeastOne<{ 'a.b': () => number }> = { 12: 7 } }
// case: 23
{ const query: AtLeastOne<{ 1?: string | null }> = { 1: null } }
// case: 24
{ const query: AtLeastOne<{ size?: boolean }> = { size: true } }
// @ts-expect-error 25
{ const query: AtLeastOne<{ readonly Id?: number }> = { id: 7 } }
// @ts-expect-error 26
{ const query: AtLeastOne<{ readonly été: () => number }> = { } }
// @ts-expect-error 27
{ const query: AtLeastOne<{ été: 'pier' | 'park' }> = undefined }
// case: 28
{ const query: AtLeastOne<{ Id?: () => number }> = { Id: () => 7 } }
// case: 29
{ const query: AtLeastOne<{ 1.5: () => number }> = { 1.5: () => 7 } }
// case: 30
{ const query: AtLeastOne<{ readonly 1.5: number[] }> = { 1.5: [] } }
// case: 31
{ const query: AtLeastOne<{ readonly then: number[] }> = { then: [] } }
// case: 32
{ const query: AtLeastOne<{ port: 'pier' | 'park' }> = { port: 'park' } }
// case: 33
{ const query: AtLeastOne<{ ports?: string | null }> = { ports: 'red' } }
// @ts-expect-error 34
{ const query: AtLeastOne<{ then: 'pier' | 'park' }> = { then: 'port' } }
// case: 35
{ const query: AtLeastOne<{ x: boolean; '7': boolean }> = { '7': true } }
// case: 36
{ const query: AtLeastOne<{ Id?: boolean; id: boolean }> = { Id: false } }
// @ts-expect-error 37
{ const query: AtLeastOne<{ ports: string | null; port: string }> = null }
// @ts-expect-error 38
{ const query: AtLeastOne<{ 12: boolean; port: () => number }> = { 1: 7 } }
// @ts-expect-error 39
{ const query: AtLeastOne<{ fare: string; ''?: () => number }> = { fare: 7 } }
// @ts-expect-error 40
{ const made = { port: 0 }; const query: AtLeastOne<{ port: boolean }> = made }
// case: 41
{ const query: AtLeastOne<{ x: { x: number; y?: number } }> = { x: { x: 0 } } }
// @ts-expect-error 42
{ const query: AtLeastOne<{ été?: string; 0: boolean; 1.5?: boolean }> = null }
// case: 43
{ const query: AtLeastOne<{ size?: number[]; ports: boolean }> = { size: [7] } }
// case: 44
{ const query: AtLeastOne<{ lastStop?: string; 'a.b'?: number }> = { 'a.b': 0 } }
// case: 45
{ const query: AtLeastOne<{ ''?: { x: number; y?: number } }> = { '': { x: 0 } } }
// case: 46
{ const query: AtLeastOne<{ 0: number[]; 1.5?: boolean }> = { 1.5: true, 0: [] } }
// @ts-expect-error 47
{ const query: AtLeastOne<{ readonly fare: string; readonly 0?: boolean }> = { } }
// @ts-expect-error 48
{ const query: AtLeastOne<{ ''?: number; 'on time': number; fare: string }> = { } }
// case: 49
{ const query: AtLeastOne<{ 'on time': 'pier' | 'park' }> = { 'on time': 'pier' } }
// @ts-expect-error 50
{ const query: AtLeastOne<{ été: { x: number; y?: number } }> = { été: { y: 0 } } }
// case: 51
{ const read = (query: AtLeastOne<{ 1: boolean }>): boolean | undefined => query[1] }
// @ts-expect-error 52
{ const query: AtLeastOne<{ _tag?: boolean; 1?: boolean }> = { deck: 7, _tag: true } }
// @ts-expect-error 53
{ const query: AtLeastOne<{ id: string; name?: number[] }> = { name: ['7'], id: '' } }
// @ts-expect-error 54
{ const made = { id: 'port' }; const query: AtLeastOne<{ id: 'pier' | 'park' }> = made }
// @ts-expect-error 55
{ const query: AtLeastOne<{ '7'?: string; fare: number[] }> = { fare: [7], lastStop: 7 } }
// case: 56
{ const query: AtLeastOne<{ _tag: () => number; 1.5?: () => number }> = { 1.5: () => 7 } }
// @ts-expect-error 57
{ const query: AtLeastOne<{ name: 'pier' | 'park'; 1: { x: number; y?: number } }> = { } }
// case: 58
{ const query: AtLeastOne<{ readonly 0?: number[]; été?: 'pier' | 'park' }> = { 0: [7] } }
// case: 59
{ const read = (query: AtLeastOne<{ été?: string }>): string | undefined => query['été'] }
// @ts-expect-error 60
{ const query: AtLeastOne<{ _tag?: string | null; ''?: number[] }> = { _tag: 7, '': [7] } }
// case: 61
{ const query: AtLeastOne<Entry> = { été: 'park' } }
// @ts-expect-error 62
{ const made = { 12: {} }; const query: AtLeastOne<{ 12?: { x: number; y?: number } }> = made }
// case: 63
{ const query: AtLeastOne<{ length?: number[]; port: string }> = { length: [7], port: 'red' } }
// @ts-expect-error 64
{ const query: AtLeastOne<{ then?: number[]; readonly id: number[]; '7': () => number }> = { } }
// case: 65
{ const query: AtLeastOne<{ x: 'pier' | 'park'; 1: () => number }> = { 1: () => 7, x: 'pier' } }
// case: 66
{ const query: AtLeastOne<Entry2> = { deck: 0 } }
// @ts-expect-error 67
{ const made = { size: 7 }; const query: AtLeastOne<{ size?: string; id: string | null }> = made }
// @ts-expect-error 68
{ const query: AtLeastOne<{ port: 'pier' | 'park'; fare?: () => number; _tag: number[] }> = null }
// @ts-expect-error 69
{ const query: AtLeastOne<Entry3> = { 0: undefined } }
// @ts-expect-error 70
{ const query: AtLeastOne<Entry4> = undefined }
// case: 71
{ const query: AtLeastOne<{ 0: string | null; size: () => number; x: number }> = { 0: null, x: 0 } }
// @ts-expect-error 72
{ const query: AtLeastOne<{ Id: number[]; prototype: string; 0: string | null; 1: number }> = null }
// @ts-expect-error 73
{ const query: AtLeastOne<Entry5> = { } }
// @ts-expect-error 74
{ const query: AtLeastOne<Entry6> = { port: ['7'] } }
// case: 75
{ const query: AtLeastOne<{ 'on time': boolean; length?: string }> = { 'on time': false, length: '' } }
// case: 76
{ const query: AtLeastOne<Entry7> = { x: true, 1: false } }
// case: 77
{ const query: AtLeastOne<{ 1.5: 'pier' | 'park'; 'on time': boolean; x: number[] }> = { 1.5: 'park' } }
// @ts-expect-error 78
{ const query: AtLeastOne<{ x: () => number; 'on time'?: number[]; _tag: () => number }> = { _tag: 7 } }
// case: 79
{ const query: AtLeastOne<{ [tag]: string | null }> = { [tag]: 'red' } }
// case: 80
{ const read = (query: AtLeastOne<{ then: string; 'a.b': number[] }>): number[] | undefined => query['a.b'] }
// @ts-expect-error 81
{ const made = { 12: '7', deck: () => 7 }; const query: AtLeastOne<{ 12?: number; deck: () => number }> = made }
// case: 82
{ const query: AtLeastOne<{ prototype: number; 0: { x: number; y?: number } }> = { prototype: 0, 0: { x: 0 } } }
// @ts-expect-error 83
{ const query: AtLeastOne<Entry8> = { 12: 'red', '': 7 } }
// case: 84
{ const query: AtLeastOne<{ port: number[]; readonly size: string | null; 1.5: string | null }> = { 1.5: null } }
// case: 85
{ const query: AtLeastOne<{ été: boolean; 12: boolean; length?: () => number; readonly 1?: number }> = { 1: 0 } }
// case: 86
{ const query: AtLeastOne<{ été: boolean; fare: () => number; deck?: number[] }> = { deck: [7], fare: () => 7 } }
// @ts-expect-error 87
{ const query: AtLeastOne<{ 'a.b': number; _tag: string | null; x?: number[]; Id: number }> = { x: [], fare: 7 } }
// @ts-expect-error 88
{ const query: AtLeastOne<{ name: string | null; '': string; _tag?: 'pier' | 'park' }> = { _tag: 'park', 'a.b': 7 } }
// case: 89
{ const read = (query: AtLeastOne<{ length?: string; fare: string | null }>): string | undefined => query['length'] }
// case: 90
{ const query: AtLeastOne<{ 1.5: number[]; size?: string; then: number; '7': number }> = { '7': 0, 1.5: [], then: 0 } }
// @ts-expect-error 91
{ const query: AtLeastOne<{ ports: () => number; readonly 'on time'?: string | null; été: number[] }> = { été: undefined } }
// @ts-expect-error 92
{ const query: AtLeastOne<{ readonly '7': () => number; 1.5: boolean; 12: { x: number; y?: number } }> = { '7': undefined } }
// case: 93
{ const query: AtLeastOne<{ 'a.b': () => number; 1?: number[]; Id?: string; id: () => number }> = { 'a.b': () => 7, Id: '' } }
// @ts-expect-error 94
{ const query: AtLeastOne<{ 0: number[]; name: string; lastStop: () => number }> = { name: '', lastStop: () => 7, 0: ['7'] } }
// @ts-expect-error 95
{ const query: AtLeastOne<{ deck: string; readonly Id: boolean; id?: boolean }> = { 'first-class': 7, id: false, deck: 'red' } }
// case: 96
{ const query: AtLeastOne<{ 'on time': string; readonly 'first-class': number; '7'?: number[] }> = { '7': [], 'on time': 'red' } }
// @ts-expect-error 97
{ const query: AtLeastOne<{ fare: () => number; 1.5?: boolean; readonly '7'?: number[]; été: string | null }> = { 1.5: undefined } }
// @ts-expect-error 98
{ const query: AtLeastOne<{ été: 'pier' | 'park'; id: boolean; 0?: { x: number; y?: number } }> = { 0: {}, été: 'pier', id: true } }
// case: 99
{ const read = (query: AtLeastOne<{ '': string | null; 'a.b': { x: number; y?: number } }>): string | null | undefined => query[''] }
// @ts-expect-error 100
{ const made = { 'first-class': 'port', '': 'pier' }; const query: AtLeastOne<{ 'first-class'?: 'pier' | 'park'; '': 'pier' | 'park' }> = made }
// @ts-expect-error 101
{ const query: AtLeastOne<{ readonly [mark]: number; _tag: { x: number; y?: number }; deck?: number }> = { } }
// case: 102
{ const query: AtLeastOne<{ ports?: number; '7': number[]; prototype: { x: number; y?: number } }> = { '7': [], prototype: { x: 0 }, ports: 0 } }
// case: 103
{ const read = (query: AtLeastOne<{ Id: () => number; 1: { x: number; y?: number }; 0: () => number }>): (() => number) | undefined => query[0] }
// @ts-expect-error 104
{ const made = { 1: '', 1.5: false, prototype: 'port' }; const query: AtLeastOne<{ 1: string; 1.5?: boolean; prototype: 'pier' | 'park' }> = made }
// case: 105
{ const query: AtLeastOne<{ readonly port?: { x: number; y?: number }; ports: string; 1.5?: boolean }> = { 1.5: false, ports: '', port: { x: 0 } } }
// @ts-expect-error 106
{ const query: AtLeastOne<{ name: number; 'first-class'?: { x: number; y?: number }; 'a.b': () => number }> = { name: undefined, 'a.b': undefined } }
// case: 107
{ const query: AtLeastOne<{ ports: string | null; 12?: () => number; _tag: number; deck?: string | null }> = { ports: 'red', _tag: 0, deck: 'red' } }
// case: 108
{ const read = (query: AtLeastOne<{ lastStop: number[]; port?: string | null; ports: 'pier' | 'park' }>): number[] | undefined => query['lastStop'] }
// @ts-expect-error 109
{ const query: AtLeastOne<{ 'first-class'?: number; 12: boolean; 1: number[]; fare: number[] }> = { 1: [], 12: true, 'first-class': 0, fare: ['7'] } }
// case: 110
{ const query: AtLeastOne<{ Id?: number; readonly id: 'pier' | 'park'; fare?: number; length?: number }> = { Id: 0, id: 'park', length: 0, fare: 0 } }
// case: 111
{ const query: AtLeastOne<{ id: number; prototype: boolean; readonly x: boolean; then: 'pier' | 'park' }> = { prototype: true, then: 'pier', id: 0 } }
// @ts-expect-error 112
{ const query: AtLeastOne<{ ports: string | null; x: { x: number; y?: number }; [tag]: string; length: string }> = { } }
// @ts-expect-error 113
{ const made = { Id: 0, 1.5: '', 0: { x: 0 } }; const query: AtLeastOne<{ 0?: { x: number; y?: number }; Id: boolean; id?: number; 1.5: string }> = made }
// case: 114
{ const read = (query: AtLeastOne<{ 1.5: string; name: 'pier' | 'park'; Id: number[]; fare?: () => number }>): (() => number) | undefined => query['fare'] }
// case: 115
{ const query: AtLeastOne<{ readonly [tag]?: string; 'first-class': 'pier' | 'park'; id?: string }> = { [tag]: '', id: '' } }
// @ts-expect-error 116
{ const query: AtLeastOne<{ fare: 'pier' | 'park'; prototype: number; ports: 'pier' | 'park'; readonly port: number[] }> = { ports: 'park', prototype: 0, then: 7 } }
// case: 117
{ const query: AtLeastOne<{ readonly Id?: string; id: boolean; readonly 1: () => number; lastStop?: string | null }> = { id: false, 1: () => 7, Id: '', lastStop: null } }
// @ts-expect-error 118
{ const query: AtLeastOne<{ lastStop: () => number; ports?: boolean; _tag?: () => number; Id?: 'pier' | 'park' }> = { _tag: () => 7, lastStop: () => 7, Id: 'park', ports: 0 } }
// case: 119
{ const read = (query: AtLeastOne<{ id: { x: number; y?: number }; été?: boolean; [tag]: () => number }>): (() => number) | undefined => query[tag] }
// @ts-expect-error 120
{ const query: AtLeastOne<{ readonly 'on time': string | null; size: boolean; name?: number; 'first-class'?: { x: number; y?: number } }> = { 'on time': null, name: 0, 'first-class': { y: 0 }, size: true } }
