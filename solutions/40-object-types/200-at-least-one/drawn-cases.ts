// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a3c218d67907
import type { AtLeastOne } from './template'

interface Entry { id: string }
interface Entry2 { 12: number[] }
interface Entry3 { name?: number[] }
interface Entry4 { id: boolean; then: string }
interface Entry5 { then: number; x: number }
declare const tag: unique symbol
interface Entry6 { name: boolean; fare: number; x?: number[] }
interface Entry7 { fare: () => number; 1: () => number }
declare const mark: unique symbol
interface Entry8 { name: () => number; id: { x: number; y?: number }; 12: { x: number; y?: number } }
interface Entry9 { x: { x: number; y?: number }; length: 'pier' | 'park'; id?: number }
interface Entry10 { deck: boolean; 'on time'?: 'pier' | 'park'; name: () => number; seats?: number }
interface Entry11 { readonly '': () => number; then: string; id: { x: number; y?: number }; seats: 'pier' | 'park' }

// @ts-expect-error 1
{ const query: AtLeastOne<{ 1: number }> = { } }
// @ts-expect-error 2
{ const query: AtLeastOne<{ x: string }> = { } }
// @ts-expect-error 3
{ const query: AtLeastOne<{ 1?: number }> = { } }
// @ts-expect-error 4
{ const query: AtLeastOne<{ id: number[] }> = { } }
// @ts-expect-error 5
{ const query: AtLeastOne<{ deck?: string }> = { } }
// @ts-expect-error 6
{ const query: AtLeastOne<{ name: string }> = null }
// case: 7
{ const query: AtLeastOne<{ 0: number }> = { 0: 0 } }
// case: 8
{ const query: AtLeastOne<{ 1: number }> = { 1: 0 } }
// @ts-expect-error 9
{ const query: AtLeastOne<{ 0: () => number }> = { } }
// case: 10
{ const query: AtLeastOne<{ x: string }> = { x: '' } }
// @ts-expect-error 11
{ const query: AtLeastOne<{ 1: number }> = { 1: '7' } }
// case: 12
{ const query: AtLeastOne<{ 1: number[] }> = { 1: [] } }
// case: 13
{ const query: AtLeastOne<{ '': number[] }> = { '': [] } }
// @ts-expect-error 14
{ const query: AtLeastOne<{ 'on time': boolean }> = null }
// case: 15
{ const query: AtLeastOne<{ 0?: string }> = { 0: 'red' } }
// case: 16
{ const query: AtLeastOne<{ x?: number[] }> = { x: [7] } }
// case: 17
{ const query: AtLeastOne<{ 1?: boolean }> = { 1: false } }
// @ts-expect-error 18
{ const query: AtLeastOne<{ 1?: string | null }> = { 1: 7 } }
// @ts-expect-error 19
{ const query: AtLeastOne<{ port: number[] }> = { port: 7 } }
// @ts-expect-error 20
{ const query: AtLeastOne<{ 1: () => number }> = { port: 7 } }
// @ts-expect-error 21
{ const query: AtLeastOne<{ readonly 1: boolean }> = { 0: 7 } }
// case: 22
{ const query: AtLeastOne<{ x: () => number }> = { x: () => 7 } }
// @ts-expect-error 23
{ const query: AtLeastOne<{ 12: 'pier' | 'park' }> = { deck: 7 } }
// @ts-expect-error 24
{ const query: AtLeastOne<{ 1?: string; length?: string }> = { } }
// @ts-expect-error 25
{ const query: AtLeastOne<{ deck: 'pier' | 'park' }> = undefined }
// case: 26
{ const query: AtLeastOne<{ length?: number[] }> = { length: [] } }
// case: 27
{ const query: AtLeastOne<{ x?: 'pier' | 'park' }> = { x: 'pier' } }
// @ts-expect-error 28
{ const query: AtLeastOne<{ x?: 'pier' | 'park' }> = { x: 'port' } }
// case: 29
{ const query: AtLeastOne<{ '': 'pier' | 'park' }> = { '': 'park' } }
// @ts-expect-error 30
{ const query: AtLeastOne<{ ''?: boolean; lastStop?: string }> = { } }
// @ts-expect-error 31
{ const query: AtLeastOne<{ fare: number; 12: number[] }> = undefined }
// case: 32
{ const query: AtLeastOne<{ then: () => number }> = { then: () => 7 } }
// case: 33
{ const query: AtLeastOne<{ fare?: () => number }> = { fare: () => 7 } }
// @ts-expect-error 34
{ const made = { x: 0 }; const query: AtLeastOne<{ x: boolean }> = made }
// case: 35
{ const query: AtLeastOne<{ 'a.b'?: string | null }> = { 'a.b': 'red' } }
// case: 36
{ const query: AtLeastOne<{ then: 'pier' | 'park' }> = { then: 'pier' } }
// @ts-expect-error 37
{ const query: AtLeastOne<{ x: { x: number; y?: number } }> = { x: {} } }
// @ts-expect-error 38
{ const made = { 0: null }; const query: AtLeastOne<{ 0?: string }> = made }
// @ts-expect-error 39
{ const query: AtLeastOne<{ seats?: () => number }> = { seats: undefined } }
// case: 40
{ const query: AtLeastOne<{ readonly deck: string | null }> = { deck: null } }
// case: 41
{ const query: AtLeastOne<Entry> = { id: '' } }
// case: 42
{ const query: AtLeastOne<{ 0?: { x: number; y?: number } }> = { 0: { x: 0 } } }
// case: 43
{ const query: AtLeastOne<Entry2> = { 12: [7] } }
// @ts-expect-error 44
{ const query: AtLeastOne<Entry3> = { 1: 7 } }
// @ts-expect-error 45
{ const query: AtLeastOne<{ id?: boolean; fare: number[] }> = { fare: [7], '': 7 } }
// @ts-expect-error 46
{ const query: AtLeastOne<{ 'on time'?: number; 'a.b': string | null }> = { '': 7 } }
// case: 47
{ const read = (query: AtLeastOne<{ '': number }>): number | undefined => query[''] }
// case: 48
{ const query: AtLeastOne<{ fare?: string; 0?: boolean }> = { fare: 'red', 0: true } }
// case: 49
{ const query: AtLeastOne<{ 'a.b'?: string; name: string }> = { name: '', 'a.b': '' } }
// case: 50
{ const query: AtLeastOne<{ seats: { x: number; y?: number } }> = { seats: { x: 0 } } }
// @ts-expect-error 51
{ const query: AtLeastOne<{ 0: number[]; 'a.b'?: boolean }> = { name: 7, 'a.b': false } }
// @ts-expect-error 52
{ const query: AtLeastOne<{ name?: () => number; ''?: number[] }> = { '': [], name: 7 } }
// case: 53
{ const query: AtLeastOne<{ 12?: number[]; length?: number; x: string }> = { length: 0 } }
// @ts-expect-error 54
{ const query: AtLeastOne<{ deck: 'pier' | 'park'; readonly port: string | null }> = { } }
// case: 55
{ const query: AtLeastOne<{ port: string; x: { x: number; y?: number } }> = { port: '' } }
// case: 56
{ const query: AtLeastOne<{ readonly deck: 'pier' | 'park'; port: number }> = { port: 0 } }
// case: 57
{ const query: AtLeastOne<{ seats?: () => number; then: string | null }> = { then: null } }
// case: 58
{ const query: AtLeastOne<{ x: boolean; 'a.b': string | null }> = { x: true, 'a.b': null } }
// @ts-expect-error 59
{ const query: AtLeastOne<Entry4> = { id: 0 } }
// @ts-expect-error 60
{ const query: AtLeastOne<{ port: () => number; name: () => number }> = { name: undefined } }
// @ts-expect-error 61
{ const query: AtLeastOne<{ id?: () => number; name: number[] }> = { id: () => 7, name: ['7'] } }
// @ts-expect-error 62
{ const query: AtLeastOne<{ readonly then?: 'pier' | 'park'; 0: string }> = { 0: 'red', 12: 7 } }
// @ts-expect-error 63
{ const query: AtLeastOne<Entry5> = { x: undefined } }
// case: 64
{ const query: AtLeastOne<{ [tag]: boolean }> = { [tag]: true } }
// @ts-expect-error 65
{ const query: AtLeastOne<{ then: boolean; fare?: () => number; readonly 0: () => number }> = { } }
// @ts-expect-error 66
{ const made = { '': { y: 0 } }; const query: AtLeastOne<{ '': { x: number; y?: number } }> = made }
// case: 67
{ const query: AtLeastOne<{ deck: boolean; '': number; seats: number }> = { seats: 0, deck: true } }
// case: 68
{ const query: AtLeastOne<{ then: number; lastStop?: number; readonly ''?: boolean }> = { then: 0 } }
// case: 69
{ const query: AtLeastOne<{ 0?: number[]; 'first-class': string }> = { 0: [], 'first-class': 'red' } }
// @ts-expect-error 70
{ const query: AtLeastOne<{ then: string; seats?: { x: number; y?: number } }> = { seats: { y: 0 } } }
// @ts-expect-error 71
{ const query: AtLeastOne<Entry6> = { } }
// @ts-expect-error 72
{ const query: AtLeastOne<{ readonly 12: number; x: { x: number; y?: number }; name?: string }> = { } }
// case: 73
{ const query: AtLeastOne<{ 'first-class': string; lastStop: number; length: string }> = { length: '' } }
// case: 74
{ const query: AtLeastOne<{ 12: 'pier' | 'park'; fare: string; id: boolean }> = { id: false, fare: '' } }
// case: 75
{ const read = (query: AtLeastOne<{ x?: number; 'on time': boolean }>): number | undefined => query['x'] }
// @ts-expect-error 76
{ const query: AtLeastOne<{ 0?: number; fare: 'pier' | 'park'; 'first-class': () => number }> = undefined }
// case: 77
{ const read = (query: AtLeastOne<{ 0?: string; name: 'pier' | 'park' }>): string | undefined => query[0] }
// case: 78
{ const query: AtLeastOne<Entry7> = { 1: () => 7 } }
// @ts-expect-error 79
{ const query: AtLeastOne<{ 'first-class'?: boolean; '': boolean; port: boolean; 0: 'pier' | 'park' }> = { } }
// @ts-expect-error 80
{ const made = { 'a.b': 0, 1: 'port' }; const query: AtLeastOne<{ 'a.b': number; 1: 'pier' | 'park' }> = made }
// case: 81
{ const query: AtLeastOne<{ name: string | null; x: 'pier' | 'park'; 1: number[] }> = { 1: [7], name: 'red' } }
// case: 82
{ const query: AtLeastOne<{ 12?: () => number; '': number; 0: string | null }> = { '': 0, 0: 'red', 12: () => 7 } }
// case: 83
{ const query: AtLeastOne<{ id: boolean; readonly x: number; seats: number[] }> = { id: false, x: 0, seats: [7] } }
// case: 84
{ const read = (query: AtLeastOne<{ readonly x?: number; name: number[] }>): number[] | undefined => query['name'] }
// case: 85
{ const query: AtLeastOne<{ 'on time'?: number[]; id: boolean; lastStop?: number; length: number }> = { length: 0 } }
// case: 86
{ const query: AtLeastOne<{ ''?: { x: number; y?: number }; then?: number; x: number[] }> = { '': { x: 0 }, x: [7] } }
// @ts-expect-error 87
{ const query: AtLeastOne<{ readonly 'a.b'?: number[]; x: number; then?: string }> = { port: 7, 'a.b': [], then: '' } }
// @ts-expect-error 88
{ const query: AtLeastOne<{ name: string; seats: () => number; readonly deck: boolean }> = { 'a.b': 7, seats: () => 7 } }
// @ts-expect-error 89
{ const query: AtLeastOne<{ port: number[]; 'first-class': number[]; 0?: 'pier' | 'park' }> = { port: ['7'], 0: 'park' } }
// @ts-expect-error 90
{ const made = { 12: true, deck: 7 }; const query: AtLeastOne<{ deck?: string | null; 12: boolean; length: number[] }> = made }
// case: 91
{ const query: AtLeastOne<{ deck: boolean; 12: 'pier' | 'park'; 0: 'pier' | 'park' }> = { 0: 'pier', deck: false, 12: 'park' } }
// case: 92
{ const query: AtLeastOne<{ readonly x: string; 1: boolean; 'a.b'?: { x: number; y?: number }; seats: boolean }> = { 1: false } }
// @ts-expect-error 93
{ const query: AtLeastOne<{ ''?: string; seats: string | null; 12?: number[]; readonly then: number }> = { then: null, 12: [7] } }
// case: 94
{ const query: AtLeastOne<{ then?: { x: number; y?: number }; readonly length: { x: number; y?: number } }> = { then: { x: 0 } } }
// @ts-expect-error 95
{ const query: AtLeastOne<{ lastStop?: number[]; '': 'pier' | 'park'; 0?: boolean; readonly name: number[] }> = { '': undefined } }
// case: 96
{ const read = (query: AtLeastOne<{ [mark]: () => number }>): (() => number) | undefined => query[mark] }
// @ts-expect-error 97
{ const query: AtLeastOne<{ 12: { x: number; y?: number }; readonly seats: { x: number; y?: number }; '': number }> = { seats: {}, '': 0 } }
// case: 98
{ const query: AtLeastOne<{ 1: 'pier' | 'park'; x: number[]; port: () => number; '': 'pier' | 'park' }> = { '': 'park', 1: 'park', x: [] } }
// @ts-expect-error 99
{ const query: AtLeastOne<{ 12: { x: number; y?: number }; readonly '': 'pier' | 'park'; then?: string | null; length: string }> = undefined }
// case: 100
{ const query: AtLeastOne<{ x?: number[]; readonly 0: string | null; length?: string | null; id: string }> = { x: [], length: null, id: '' } }
// @ts-expect-error 101
{ const query: AtLeastOne<Entry8> = undefined }
// @ts-expect-error 102
{ const query: AtLeastOne<{ readonly 12: number[]; readonly 1?: boolean; deck: { x: number; y?: number }; x: string }> = { x: null, 1: true, 12: [7] } }
// case: 103
{ const read = (query: AtLeastOne<{ 1: () => number; readonly ''?: 'pier' | 'park'; id?: boolean; then?: boolean }>): boolean | undefined => query['id'] }
// @ts-expect-error 104
{ const made = { id: '7' }; const query: AtLeastOne<Entry9> = made }
// case: 105
{ const query: AtLeastOne<{ [tag]: 'pier' | 'park'; readonly 'a.b': 'pier' | 'park' }> = { [tag]: 'park', 'a.b': 'park' } }
// case: 106
{ const query: AtLeastOne<{ 12: string | null; readonly fare: string | null; deck: number[]; name: number[] }> = { name: [7], 12: null, deck: [], fare: 'red' } }
// @ts-expect-error 107
{ const made = { seats: 'pier', port: () => 7, '': 7 }; const query: AtLeastOne<{ readonly seats?: 'pier' | 'park'; port: () => number; '': () => number }> = made }
// @ts-expect-error 108
{ const made = { port: 7 }; const query: AtLeastOne<{ port: string | null; readonly [mark]?: { x: number; y?: number } }> = made }
// @ts-expect-error 109
{ const made = { 'a.b': {} }; const query: AtLeastOne<{ fare?: string | null; 'a.b': { x: number; y?: number }; ''?: 'pier' | 'park'; deck: string | null }> = made }
// case: 110
{ const query: AtLeastOne<{ [mark]?: 'pier' | 'park'; then: boolean; readonly 1?: number[] }> = { 1: [], then: true, [mark]: 'pier' } }
// @ts-expect-error 111
{ const query: AtLeastOne<{ deck?: number; name: boolean; [tag]: number[]; id: number[] }> = { [tag]: [], name: true, deck: 0, id: ['7'] } }
// @ts-expect-error 112
{ const query: AtLeastOne<{ 'on time': boolean; '': string | null; 0: string; readonly 12?: { x: number; y?: number } }> = { 'on time': false, '': 'red', 12: { x: 0 }, 0: 7 } }
// @ts-expect-error 113
{ const query: AtLeastOne<{ readonly 'first-class': number[]; '': 'pier' | 'park'; port: 'pier' | 'park'; 0?: string }> = { '': 'park', 0: '', lastStop: 7, 'first-class': [] } }
// case: 114
{ const read = (query: AtLeastOne<{ readonly name: boolean; 'a.b'?: string | null; lastStop: string | null; id: () => number }>): string | null | undefined => query['lastStop'] }
// case: 115
{ const read = (query: AtLeastOne<{ '': { x: number; y?: number }; id: string; name: string | null; 'a.b'?: string | null }>): { x: number; y?: number } | undefined => query[''] }
// @ts-expect-error 116
{ const query: AtLeastOne<{ 'on time': number[]; [tag]: boolean; then?: 'pier' | 'park'; [mark]: number[] }> = undefined }
// case: 117
{ const query: AtLeastOne<Entry10> = { name: () => 7, seats: 0, deck: false, 'on time': 'park' } }
// case: 118
{ const query: AtLeastOne<Entry11> = { then: '', seats: 'park', '': () => 7, id: { x: 0 } } }
