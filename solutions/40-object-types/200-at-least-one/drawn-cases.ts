// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1b00146ed382
import type { AtLeastOne } from './template'

interface Entry { été?: number }
interface Entry2 { x: () => number }
declare const mark: unique symbol
interface Entry3 { ''?: number[]; 12: string | null }
interface Entry4 { 12?: string | null; 1: number }
interface Entry5 { then: number; '7': string }
interface Entry6 { ''?: string; 0: () => number; Id: string }
declare const tag: unique symbol
interface Entry7 { length?: string | null; lastStop?: string | null; 1.5: string | null; 1: number }
interface Entry8 { 1: string; readonly 12: string; été?: number; id: 'pier' | 'park' }
interface Entry9 { ports: string | null; port?: 'pier' | 'park'; fare: number[] }
interface Entry10 { readonly fare: () => number; _tag: number[]; [mark]: number[]; 'a.b': number }
interface Entry11 { 1?: { x: number; y?: number }; then?: () => number; 12: 'pier' | 'park'; length?: { x: number; y?: number } }

// @ts-expect-error 1
{ const query: AtLeastOne<{ x: string }> = null }
// @ts-expect-error 2
{ const query: AtLeastOne<{ 1.5: number }> = { } }
// @ts-expect-error 3
{ const query: AtLeastOne<{ id: number[] }> = null }
// @ts-expect-error 4
{ const query: AtLeastOne<{ 0: boolean }> = { 0: 0 } }
// case: 5
{ const query: AtLeastOne<{ Id: number }> = { Id: 0 } }
// case: 6
{ const query: AtLeastOne<{ x?: string }> = { x: '' } }
// case: 7
{ const query: AtLeastOne<{ 12?: number }> = { 12: 0 } }
// @ts-expect-error 8
{ const query: AtLeastOne<{ 1?: string | null }> = { } }
// case: 9
{ const query: AtLeastOne<{ '7': number }> = { '7': 0 } }
// @ts-expect-error 10
{ const query: AtLeastOne<{ 0?: number }> = { 0: null } }
// case: 11
{ const query: AtLeastOne<{ 12?: string }> = { 12: '' } }
// case: 12
{ const query: AtLeastOne<{ été: number }> = { été: 0 } }
// case: 13
{ const query: AtLeastOne<{ 0?: boolean }> = { 0: true } }
// @ts-expect-error 14
{ const query: AtLeastOne<{ fare?: boolean }> = { x: 7 } }
// @ts-expect-error 15
{ const query: AtLeastOne<{ 1.5?: string }> = { then: 7 } }
// case: 16
{ const query: AtLeastOne<{ 12: boolean }> = { 12: false } }
// case: 17
{ const query: AtLeastOne<{ '7': number[] }> = { '7': [7] } }
// @ts-expect-error 18
{ const query: AtLeastOne<{ fare: number }> = { fare: '7' } }
// case: 19
{ const query: AtLeastOne<{ '7'?: number[] }> = { '7': [7] } }
// case: 20
{ const query: AtLeastOne<{ été: boolean }> = { été: false } }
// case: 21
{ const query: AtLeastOne<{ 1: string | null }> = { 1: null } }
// @ts-expect-error 22
{ const query: AtLeastOne<{ 1?: string; 12: number[] }> = { } }
// @ts-expect-error 23
{ const query: AtLeastOne<{ _tag: string | null }> = { 0: 7 } }
// @ts-expect-error 24
{ const query: AtLeastOne<{ length: boolean }> = { length: 0 } }
// case: 25
{ const query: AtLeastOne<{ length?: number }> = { length: 0 } }
// @ts-expect-error 26
{ const query: AtLeastOne<{ ports: () => number }> = { Id: 7 } }
// @ts-expect-error 27
{ const query: AtLeastOne<{ Id?: 'pier' | 'park' }> = { id: 7 } }
// @ts-expect-error 28
{ const query: AtLeastOne<{ readonly ports: () => number }> = { } }
// case: 29
{ const query: AtLeastOne<{ 1?: 'pier' | 'park' }> = { 1: 'pier' } }
// @ts-expect-error 30
{ const query: AtLeastOne<{ 12: 'pier' | 'park' }> = { 12: 'port' } }
// case: 31
{ const query: AtLeastOne<{ id: 'pier' | 'park' }> = { id: 'park' } }
// case: 32
{ const query: AtLeastOne<{ 1.5?: () => number }> = { 1.5: () => 7 } }
// @ts-expect-error 33
{ const query: AtLeastOne<{ 'a.b': number[]; 0: boolean }> = undefined }
// @ts-expect-error 34
{ const query: AtLeastOne<{ 0?: number[]; id: number[] }> = { 1.5: 7 } }
// @ts-expect-error 35
{ const query: AtLeastOne<{ 1: { x: number; y?: number } }> = { 1: {} } }
// case: 36
{ const query: AtLeastOne<{ readonly ports: number[] }> = { ports: [] } }
// @ts-expect-error 37
{ const made = { '': 7 }; const query: AtLeastOne<{ '': string }> = made }
// case: 38
{ const query: AtLeastOne<{ readonly 1?: string | null }> = { 1: 'red' } }
// case: 39
{ const query: AtLeastOne<{ readonly été: number; 0: number }> = { 0: 0 } }
// @ts-expect-error 40
{ const query: AtLeastOne<{ 12?: boolean; 'on time': () => number }> = { } }
// case: 41
{ const query: AtLeastOne<{ readonly été: string | null }> = { été: null } }
// @ts-expect-error 42
{ const query: AtLeastOne<{ readonly name: boolean }> = { name: undefined } }
// @ts-expect-error 43
{ const made = { '7': 0 }; const query: AtLeastOne<{ '7'?: boolean }> = made }
// @ts-expect-error 44
{ const query: AtLeastOne<{ '': () => number; 0: () => number }> = { '': 7 } }
// @ts-expect-error 45
{ const query: AtLeastOne<{ port?: string; 1.5: number }> = { 'on time': 7 } }
// @ts-expect-error 46
{ const query: AtLeastOne<{ x: number; 'first-class'?: number }> = undefined }
// case: 47
{ const query: AtLeastOne<{ prototype: string; 1.5: number[] }> = { 1.5: [] } }
// case: 48
{ const query: AtLeastOne<{ x: { x: number; y?: number } }> = { x: { x: 0 } } }
// @ts-expect-error 49
{ const query: AtLeastOne<Entry> = { été: '7' } }
// @ts-expect-error 50
{ const query: AtLeastOne<{ 1: number[]; '7'?: boolean }> = { 12: 7, '7': false } }
// @ts-expect-error 51
{ const query: AtLeastOne<{ 1: string; name: boolean }> = { name: true, 1: null } }
// case: 52
{ const query: AtLeastOne<{ 0: number[]; then?: boolean }> = { then: true, 0: [] } }
// @ts-expect-error 53
{ const query: AtLeastOne<{ id: 'pier' | 'park'; x: 'pier' | 'park' }> = { Id: 7 } }
// @ts-expect-error 54
{ const query: AtLeastOne<{ lastStop: number[]; 12: number[] }> = { 12: undefined } }
// @ts-expect-error 55
{ const query: AtLeastOne<{ id: string; _tag?: number[] }> = { _tag: ['7'], id: '' } }
// @ts-expect-error 56
{ const query: AtLeastOne<{ readonly 1.5: { x: number; y?: number } }> = { 1.5: {} } }
// case: 57
{ const query: AtLeastOne<Entry2> = { x: () => 7 } }
// case: 58
{ const read = (query: AtLeastOne<{ id?: number }>): number | undefined => query['id'] }
// @ts-expect-error 59
{ const query: AtLeastOne<{ '': boolean; x?: string; '7': () => number }> = { x: null } }
// @ts-expect-error 60
{ const query: AtLeastOne<{ _tag: number[]; ports?: number; été?: string }> = undefined }
// @ts-expect-error 61
{ const query: AtLeastOne<{ '7': string | null; then?: number; id: string }> = { id: 7 } }
// case: 62
{ const read = (query: AtLeastOne<{ 1.5?: boolean }>): boolean | undefined => query[1.5] }
// case: 63
{ const query: AtLeastOne<{ 0?: number[]; 12: number[]; then?: number }> = { 0: [], 12: [7] } }
// @ts-expect-error 64
{ const query: AtLeastOne<{ prototype: string; 'a.b'?: boolean; readonly 0: boolean }> = null }
// @ts-expect-error 65
{ const query: AtLeastOne<{ été: boolean; x?: () => number; readonly 1: () => number }> = { } }
// @ts-expect-error 66
{ const query: AtLeastOne<{ _tag: boolean; deck?: () => number }> = { _tag: 0, deck: () => 7 } }
// @ts-expect-error 67
{ const query: AtLeastOne<{ name: string | null; lastStop?: { x: number; y?: number } }> = { } }
// @ts-expect-error 68
{ const query: AtLeastOne<{ readonly 1?: string | null; id?: boolean }> = { id: true, 1.5: 7 } }
// case: 69
{ const query: AtLeastOne<{ 'first-class': boolean; fare: number[] }> = { 'first-class': true } }
// @ts-expect-error 70
{ const query: AtLeastOne<{ [mark]?: 'pier' | 'park' }> = null }
// case: 71
{ const query: AtLeastOne<{ 0: () => number; lastStop?: 'pier' | 'park' }> = { lastStop: 'park' } }
// @ts-expect-error 72
{ const query: AtLeastOne<{ deck?: 'pier' | 'park'; id?: { x: number; y?: number } }> = undefined }
// @ts-expect-error 73
{ const query: AtLeastOne<{ x: number[]; deck: string | null; size?: 'pier' | 'park' }> = undefined }
// case: 74
{ const query: AtLeastOne<{ [mark]: string }> = { [mark]: 'red' } }
// case: 75
{ const query: AtLeastOne<Entry3> = { '': [7] } }
// case: 76
{ const query: AtLeastOne<{ 'first-class': string; deck: string }> = { 'first-class': '', deck: '' } }
// @ts-expect-error 77
{ const query: AtLeastOne<{ deck?: boolean; Id: string; readonly x?: number[] }> = { Id: undefined } }
// @ts-expect-error 78
{ const made = { 'a.b': [7], 0: 7 }; const query: AtLeastOne<{ 0?: string; 'a.b'?: number[] }> = made }
// @ts-expect-error 79
{ const query: AtLeastOne<{ length: () => number; 0?: number; _tag: number }> = { _tag: 0, length: 7 } }
// case: 80
{ const query: AtLeastOne<{ '7': 'pier' | 'park'; deck: string | null }> = { '7': 'pier', deck: 'red' } }
// case: 81
{ const query: AtLeastOne<{ 12: { x: number; y?: number }; Id?: number[] }> = { Id: [7], 12: { x: 0 } } }
// case: 82
{ const query: AtLeastOne<{ _tag?: number[]; '7': boolean; fare?: string; 1: number[] }> = { fare: '' } }
// @ts-expect-error 83
{ const query: AtLeastOne<{ été?: 'pier' | 'park'; readonly id: () => number }> = { x: 7, été: 'park' } }
// @ts-expect-error 84
{ const query: AtLeastOne<Entry4> = { 12: 'red', 1: '7' } }
// @ts-expect-error 85
{ const made = { 12: '7' }; const query: AtLeastOne<{ readonly 'first-class'?: number; 12: number }> = made }
// case: 86
{ const query: AtLeastOne<{ 1: number[]; ''?: number; port: () => number }> = { 1: [], port: () => 7, '': 0 } }
// case: 87
{ const query: AtLeastOne<{ readonly size?: string; deck: () => number; 12: 'pier' | 'park' }> = { size: '' } }
// case: 88
{ const read = (query: AtLeastOne<{ lastStop: number; readonly '': string }>): string | undefined => query[''] }
// @ts-expect-error 89
{ const made = { fare: ['7'] }; const query: AtLeastOne<{ readonly été: string | null; fare: number[] }> = made }
// @ts-expect-error 90
{ const query: AtLeastOne<{ readonly 'a.b': 'pier' | 'park'; lastStop?: () => number; '7': () => number }> = { } }
// case: 91
{ const query: AtLeastOne<{ x: number; ports: boolean; port: string | null }> = { x: 0, port: null, ports: false } }
// @ts-expect-error 92
{ const query: AtLeastOne<{ 'a.b': number; _tag: string | null; then?: number[]; x: number }> = { then: [], fare: 7 } }
// case: 93
{ const query: AtLeastOne<{ 'first-class'?: 'pier' | 'park'; 12: boolean; 1?: string; fare?: number }> = { 12: true } }
// case: 94
{ const read = (query: AtLeastOne<{ 0?: () => number; Id: string | null }>): string | null | undefined => query['Id'] }
// case: 95
{ const query: AtLeastOne<{ Id: string; id?: string; port: string | null; '': string | null }> = { Id: '', id: 'red' } }
// case: 96
{ const query: AtLeastOne<{ Id?: number[]; readonly id: number; _tag?: { x: number; y?: number } }> = { _tag: { x: 0 } } }
// case: 97
{ const query: AtLeastOne<{ readonly id: boolean; 'on time': boolean; length: number }> = { id: false, 'on time': true } }
// @ts-expect-error 98
{ const made = { Id: '', id: [7], 1: 7 }; const query: AtLeastOne<{ id?: number[]; Id: string; 1: string | null }> = made }
// case: 99
{ const read = (query: AtLeastOne<Entry5>): string | undefined => query['7'] }
// @ts-expect-error 100
{ const query: AtLeastOne<{ readonly 1: 'pier' | 'park'; 12: number; then?: boolean }> = { then: undefined, 12: undefined } }
// @ts-expect-error 101
{ const query: AtLeastOne<{ x: { x: number; y?: number }; 'a.b'?: { x: number; y?: number } }> = { 'a.b': { x: 0 }, x: {} } }
// @ts-expect-error 102
{ const query: AtLeastOne<{ readonly deck: number; name?: 'pier' | 'park'; Id: { x: number; y?: number } }> = { Id: { y: 0 } } }
// @ts-expect-error 103
{ const made = { 'a.b': null }; const query: AtLeastOne<{ port: { x: number; y?: number }; 'a.b': number; Id: boolean }> = made }
// @ts-expect-error 104
{ const query: AtLeastOne<Entry6> = { '': 'red', 0: () => 7, x: 7 } }
// @ts-expect-error 105
{ const made = { 0: 'red', ports: 'port' }; const query: AtLeastOne<{ ports: 'pier' | 'park'; 0: string; été?: boolean }> = made }
// case: 106
{ const read = (query: AtLeastOne<{ été?: boolean; name?: () => number; length: string }>): (() => number) | undefined => query['name'] }
// case: 107
{ const read = (query: AtLeastOne<{ id: number; [tag]?: boolean }>): boolean | undefined => query[tag] }
// case: 108
{ const query: AtLeastOne<{ name: () => number; readonly 12: () => number; 0: boolean; readonly ports?: number }> = { 0: true, 12: () => 7 } }
// case: 109
{ const query: AtLeastOne<{ '7': number[]; readonly Id: number; readonly id?: boolean; été: string }> = { id: true, Id: 0, '7': [], été: '' } }
// case: 110
{ const read = (query: AtLeastOne<{ Id: string | null; id: number[]; then: () => number; été?: number }>): number | undefined => query['été'] }
// case: 111
{ const query: AtLeastOne<{ Id?: number; id?: boolean; 'a.b': number; prototype?: 'pier' | 'park' }> = { prototype: 'pier', 'a.b': 0, id: false } }
// @ts-expect-error 112
{ const query: AtLeastOne<{ readonly port?: { x: number; y?: number }; 1.5: () => number; '7': boolean; 0: string | null }> = { port: undefined } }
// @ts-expect-error 113
{ const made = { name: '7', deck: '' }; const query: AtLeastOne<{ name?: number; readonly ports: () => number; deck: string; fare: number }> = made }
// case: 114
{ const query: AtLeastOne<Entry7> = { 1: 0, length: null } }
// case: 115
{ const query: AtLeastOne<Entry8> = { été: 0, 12: '', id: 'park', 1: '' } }
// case: 116
{ const read = (query: AtLeastOne<Entry9>): number[] | undefined => query['fare'] }
// @ts-expect-error 117
{ const query: AtLeastOne<{ 12: string | null; _tag: string | null; readonly '': 'pier' | 'park'; readonly length: number[] }> = { 12: 7, _tag: 'red', length: [] } }
// @ts-expect-error 118
{ const query: AtLeastOne<{ id: 'pier' | 'park'; 'a.b': boolean; readonly 'first-class': string; 12: { x: number; y?: number } }> = { 12: undefined, 'a.b': undefined } }
// @ts-expect-error 119
{ const query: AtLeastOne<Entry10> = { } }
// @ts-expect-error 120
{ const query: AtLeastOne<{ then?: () => number; lastStop?: number; id: number[]; readonly Id?: { x: number; y?: number } }> = { Id: { x: 0 }, id: [7], lastStop: 0, '': 7 } }
// case: 121
{ const read = (query: AtLeastOne<{ 'first-class': string | null; 0: { x: number; y?: number }; readonly 1.5: 'pier' | 'park' }>): 'pier' | 'park' | undefined => query[1.5] }
// case: 122
{ const query: AtLeastOne<{ été?: () => number; lastStop: string; port: 'pier' | 'park'; ports?: { x: number; y?: number } }> = { port: 'park', ports: { x: 0 }, lastStop: 'red' } }
// @ts-expect-error 123
{ const made = { 1: { y: 0 }, length: { x: 0 }, then: () => 7, 12: 'pier' }; const query: AtLeastOne<Entry11> = made }
