// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a37eafc9ea86
import type { AtLeastOne } from './template'

interface Entry { id: string }
interface Entry2 { name?: number[] }
interface Entry3 { 'a.b': string | null }
interface Entry4 { 0: boolean }
declare const tag: unique symbol
interface Entry5 { fare: () => number; 1: () => number }
declare const mark: unique symbol
interface Entry6 { [mark]?: () => number; id: 'pier' | 'park' }
interface Entry7 { fare?: { x: number; y?: number }; port: string; 'a.b': string | null; 'on time'?: 'pier' | 'park' }
interface Entry8 { 1?: string | null; 'on time': { x: number; y?: number }; '': number[] }
interface Entry9 { deck?: string; 'a.b': { x: number; y?: number }; x: number }
interface Entry10 { deck: boolean; 'on time'?: 'pier' | 'park'; name: () => number; seats?: number }

// @ts-expect-error 1
{ const query: AtLeastOne<{ 1: number }> = { } }
// @ts-expect-error 2
{ const query: AtLeastOne<{ x: string }> = { } }
// @ts-expect-error 3
{ const query: AtLeastOne<{ 1?: number }> = { } }
// @ts-expect-error 4
{ const query: AtLeastOne<{ id: number[] }> = { } }
// @ts-expect-error 5
{ const query: AtLeastOne<{ ''?: number[] }> = { } }
// case: 6
{ const query: AtLeastOne<{ 0: number }> = { 0: 0 } }
// case: 7
{ const query: AtLeastOne<{ 1: number }> = { 1: 0 } }
// @ts-expect-error 8
{ const query: AtLeastOne<{ 0: () => number }> = { } }
// case: 9
{ const query: AtLeastOne<{ x: string }> = { x: '' } }
// @ts-expect-error 10
{ const query: AtLeastOne<{ 1: number }> = { 1: '7' } }
// case: 11
{ const query: AtLeastOne<{ 1: number[] }> = { 1: [] } }
// case: 12
{ const query: AtLeastOne<{ '': number[] }> = { '': [] } }
// @ts-expect-error 13
{ const query: AtLeastOne<{ 'on time': boolean }> = null }
// case: 14
{ const query: AtLeastOne<{ 0?: string }> = { 0: 'red' } }
// case: 15
{ const query: AtLeastOne<{ x?: number[] }> = { x: [7] } }
// case: 16
{ const query: AtLeastOne<{ 1?: boolean }> = { 1: false } }
// @ts-expect-error 17
{ const query: AtLeastOne<{ deck?: number[] }> = undefined }
// @ts-expect-error 18
{ const query: AtLeastOne<{ 1?: string | null }> = { 1: 7 } }
// @ts-expect-error 19
{ const query: AtLeastOne<{ readonly 1: boolean }> = { 0: 7 } }
// @ts-expect-error 20
{ const query: AtLeastOne<{ ''?: () => number }> = { 'a.b': 7 } }
// case: 21
{ const query: AtLeastOne<{ x: () => number }> = { x: () => 7 } }
// case: 22
{ const query: AtLeastOne<{ ''?: string | null }> = { '': null } }
// @ts-expect-error 23
{ const query: AtLeastOne<{ 12: 'pier' | 'park' }> = { deck: 7 } }
// @ts-expect-error 24
{ const query: AtLeastOne<{ port: string | null }> = { port: 7 } }
// @ts-expect-error 25
{ const query: AtLeastOne<{ readonly 0?: string }> = { 0: null } }
// case: 26
{ const query: AtLeastOne<{ x: 'pier' | 'park' }> = { x: 'park' } }
// case: 27
{ const query: AtLeastOne<{ x?: 'pier' | 'park' }> = { x: 'pier' } }
// @ts-expect-error 28
{ const query: AtLeastOne<{ x?: 'pier' | 'park' }> = { x: 'port' } }
// case: 29
{ const query: AtLeastOne<{ readonly name: string }> = { name: '' } }
// @ts-expect-error 30
{ const query: AtLeastOne<{ ''?: boolean; lastStop?: string }> = { } }
// case: 31
{ const query: AtLeastOne<{ 12?: boolean; id: boolean }> = { id: true } }
// case: 32
{ const query: AtLeastOne<{ then: 'pier' | 'park' }> = { then: 'pier' } }
// @ts-expect-error 33
{ const query: AtLeastOne<{ x: { x: number; y?: number } }> = { x: {} } }
// @ts-expect-error 34
{ const query: AtLeastOne<{ '': boolean; 0?: boolean }> = { lastStop: 7 } }
// @ts-expect-error 35
{ const query: AtLeastOne<{ seats?: 'pier' | 'park'; '': number }> = null }
// @ts-expect-error 36
{ const made = { 0: null }; const query: AtLeastOne<{ 0?: string }> = made }
// @ts-expect-error 37
{ const query: AtLeastOne<{ seats?: () => number }> = { seats: undefined } }
// case: 38
{ const query: AtLeastOne<{ fare: number; readonly 12: number }> = { 12: 0 } }
// case: 39
{ const query: AtLeastOne<Entry> = { id: '' } }
// case: 40
{ const query: AtLeastOne<{ 1: { x: number; y?: number } }> = { 1: { x: 0 } } }
// @ts-expect-error 41
{ const query: AtLeastOne<{ deck: number; id: string }> = { id: 'red', x: 7 } }
// case: 42
{ const query: AtLeastOne<{ 0?: { x: number; y?: number } }> = { 0: { x: 0 } } }
// case: 43
{ const query: AtLeastOne<{ 1?: string; 0: boolean }> = { 0: false, 1: 'red' } }
// case: 44
{ const query: AtLeastOne<{ 12: number; readonly 1: number }> = { 1: 0, 12: 0 } }
// @ts-expect-error 45
{ const query: AtLeastOne<Entry2> = { 1: 7 } }
// @ts-expect-error 46
{ const query: AtLeastOne<{ id?: boolean; fare: number[] }> = { fare: [7], '': 7 } }
// @ts-expect-error 47
{ const query: AtLeastOne<{ 1: 'pier' | 'park'; readonly x: number[] }> = undefined }
// case: 48
{ const query: AtLeastOne<{ readonly 1: number[]; 12?: number }> = { 1: [], 12: 0 } }
// case: 49
{ const read = (query: AtLeastOne<{ '': number }>): number | undefined => query[''] }
// case: 50
{ const query: AtLeastOne<{ port?: () => number; then: number }> = { port: () => 7 } }
// @ts-expect-error 51
{ const query: AtLeastOne<{ readonly 12: string; id?: boolean }> = { 12: '', id: 0 } }
// case: 52
{ const query: AtLeastOne<{ fare: 'pier' | 'park'; port?: number[] }> = { port: [7] } }
// @ts-expect-error 53
{ const query: AtLeastOne<{ lastStop: number[]; deck: string }> = { lastStop: ['7'] } }
// @ts-expect-error 54
{ const query: AtLeastOne<{ id?: () => number; lastStop: string }> = { id: undefined } }
// @ts-expect-error 55
{ const query: AtLeastOne<{ name?: () => number; ''?: number[] }> = { '': [], name: 7 } }
// case: 56
{ const query: AtLeastOne<{ 12?: number[]; length?: number; x: string }> = { length: 0 } }
// case: 57
{ const query: AtLeastOne<{ port: string; x: { x: number; y?: number } }> = { port: '' } }
// case: 58
{ const query: AtLeastOne<{ 12?: string; ''?: string; id?: string }> = { 12: '', '': '' } }
// case: 59
{ const query: AtLeastOne<{ seats?: () => number; then: string | null }> = { then: null } }
// case: 60
{ const query: AtLeastOne<{ x: boolean; 'a.b': string | null }> = { x: true, 'a.b': null } }
// @ts-expect-error 61
{ const query: AtLeastOne<{ '': () => number; id: number[]; readonly 'a.b': string }> = { } }
// case: 62
{ const query: AtLeastOne<Entry3> = { 'a.b': null } }
// @ts-expect-error 63
{ const made = { 0: 0 }; const query: AtLeastOne<Entry4> = made }
// case: 64
{ const query: AtLeastOne<{ 'a.b': string | null; id?: string }> = { 'a.b': 'red', id: 'red' } }
// @ts-expect-error 65
{ const query: AtLeastOne<{ seats?: boolean; port: { x: number; y?: number } }> = { seats: 0 } }
// case: 66
{ const read = (query: AtLeastOne<{ length?: number }>): number | undefined => query['length'] }
// case: 67
{ const query: AtLeastOne<{ [tag]: boolean }> = { [tag]: true } }
// @ts-expect-error 68
{ const query: AtLeastOne<{ ''?: string | null; 1: boolean; 'on time': () => number }> = { 1: 0 } }
// @ts-expect-error 69
{ const made = { name: 7 }; const query: AtLeastOne<{ name?: string | null; id?: number[] }> = made }
// @ts-expect-error 70
{ const query: AtLeastOne<{ then: string; seats?: { x: number; y?: number } }> = { seats: { y: 0 } } }
// @ts-expect-error 71
{ const query: AtLeastOne<{ readonly 12: number; x: { x: number; y?: number }; name?: string }> = { } }
// case: 72
{ const query: AtLeastOne<{ 'first-class': string; lastStop: number; length: string }> = { length: '' } }
// @ts-expect-error 73
{ const query: AtLeastOne<{ 0?: number; fare: 'pier' | 'park'; 'first-class': () => number }> = undefined }
// case: 74
{ const read = (query: AtLeastOne<{ 0?: string; name: 'pier' | 'park' }>): string | undefined => query[0] }
// case: 75
{ const query: AtLeastOne<Entry5> = { 1: () => 7 } }
// @ts-expect-error 76
{ const query: AtLeastOne<{ 'first-class'?: boolean; '': boolean; port: boolean; 0: 'pier' | 'park' }> = { } }
// case: 77
{ const query: AtLeastOne<{ name: string | null; x: 'pier' | 'park'; 1: number[] }> = { 1: [7], name: 'red' } }
// @ts-expect-error 78
{ const query: AtLeastOne<{ 'a.b': boolean; then: boolean; readonly fare: string; 12?: number[] }> = undefined }
// @ts-expect-error 79
{ const query: AtLeastOne<{ 'on time'?: string | null; name: number[]; seats: boolean }> = { seats: undefined } }
// @ts-expect-error 80
{ const made = { name: '7', then: () => 7 }; const query: AtLeastOne<{ name: number; then: () => number }> = made }
// case: 81
{ const query: AtLeastOne<{ id: boolean; readonly x: number; seats: number[] }> = { id: false, x: 0, seats: [7] } }
// @ts-expect-error 82
{ const query: AtLeastOne<{ '': string | null; 'on time': string | null; 0: () => number }> = { '': 7, 0: () => 7 } }
// case: 83
{ const query: AtLeastOne<{ 'on time'?: number[]; id: boolean; lastStop?: number; length: number }> = { length: 0 } }
// @ts-expect-error 84
{ const query: AtLeastOne<{ length: string; readonly lastStop: string; readonly name: string | null }> = { 'a.b': 7 } }
// case: 85
{ const read = (query: AtLeastOne<{ port: 'pier' | 'park'; 0?: () => number }>): (() => number) | undefined => query[0] }
// @ts-expect-error 86
{ const query: AtLeastOne<{ port: number[]; 'first-class': number[]; 0?: 'pier' | 'park' }> = { port: ['7'], 0: 'park' } }
// case: 87
{ const query: AtLeastOne<{ '': { x: number; y?: number }; readonly port: string | null }> = { '': { x: 0 }, port: null } }
// case: 88
{ const query: AtLeastOne<{ x: string | null; readonly fare?: boolean; 12: boolean; name: string | null }> = { x: 'red' } }
// @ts-expect-error 89
{ const made = { port: 'pier', 'on time': 7 }; const query: AtLeastOne<{ 'on time'?: string; port: 'pier' | 'park' }> = made }
// case: 90
{ const query: AtLeastOne<{ readonly 'on time'?: 'pier' | 'park'; port: string; 12: string | null }> = { 'on time': 'park' } }
// case: 91
{ const read = (query: AtLeastOne<{ lastStop: number[]; readonly seats: boolean }>): number[] | undefined => query['lastStop'] }
// case: 92
{ const query: AtLeastOne<{ 'a.b': number[]; seats: string | null; id?: number[]; ''?: number }> = { 'a.b': [7], seats: 'red' } }
// @ts-expect-error 93
{ const query: AtLeastOne<{ id?: 'pier' | 'park'; 1: string; deck?: string | null; x?: number[] }> = { x: [], 1: '', 'a.b': 7 } }
// @ts-expect-error 94
{ const query: AtLeastOne<{ 'first-class': string | null; seats: { x: number; y?: number } }> = { 'first-class': null, seats: {} } }
// @ts-expect-error 95
{ const query: AtLeastOne<{ deck: { x: number; y?: number }; fare?: string | null; readonly id?: 'pier' | 'park' }> = { deck: {} } }
// @ts-expect-error 96
{ const query: AtLeastOne<Entry6> = { } }
// @ts-expect-error 97
{ const query: AtLeastOne<{ 'first-class': number[]; port?: 'pier' | 'park'; seats?: 'pier' | 'park' }> = { port: 'port', seats: 'park' } }
// case: 98
{ const query: AtLeastOne<{ 1: 'pier' | 'park'; x: number[]; port: () => number; '': 'pier' | 'park' }> = { '': 'park', 1: 'park', x: [] } }
// case: 99
{ const query: AtLeastOne<{ deck: { x: number; y?: number }; 1: boolean; port?: { x: number; y?: number } }> = { port: { x: 0 }, 1: false } }
// case: 100
{ const query: AtLeastOne<{ x?: number[]; readonly 0: string | null; length?: string | null; id: string }> = { x: [], length: null, id: '' } }
// @ts-expect-error 101
{ const query: AtLeastOne<{ '': number; seats: { x: number; y?: number }; readonly name: () => number }> = { seats: { x: 0 }, name: 7, '': 0 } }
// @ts-expect-error 102
{ const query: AtLeastOne<{ port: boolean; seats: boolean; lastStop: { x: number; y?: number } }> = { id: 7, port: false, lastStop: { x: 0 } } }
// case: 103
{ const query: AtLeastOne<{ readonly deck?: string | null; 0: number; x: boolean; id: 'pier' | 'park' }> = { x: false, 0: 0, deck: null, id: 'pier' } }
// @ts-expect-error 104
{ const made = { 1: ['7'] }; const query: AtLeastOne<{ 'on time': 'pier' | 'park'; 1?: number[]; x: { x: number; y?: number }; 12: () => number }> = made }
// case: 105
{ const read = (query: AtLeastOne<{ 'on time': { x: number; y?: number }; 'a.b': number; readonly fare: boolean }>): boolean | undefined => query['fare'] }
// @ts-expect-error 106
{ const query: AtLeastOne<Entry7> = null }
// case: 107
{ const query: AtLeastOne<{ 0: number; port: number[]; deck?: () => number; 12: { x: number; y?: number } }> = { deck: () => 7, 0: 0, port: [], 12: { x: 0 } } }
// @ts-expect-error 108
{ const query: AtLeastOne<{ readonly '': 'pier' | 'park'; [tag]?: number[]; fare: boolean; name: number }> = { [tag]: undefined } }
// @ts-expect-error 109
{ const made = { port: () => 7, 'first-class': true, length: null }; const query: AtLeastOne<{ 'first-class': boolean; port?: () => number; length: number }> = made }
// @ts-expect-error 110
{ const query: AtLeastOne<{ readonly seats: number; 'on time'?: () => number; then: string | null; 'first-class': number }> = { seats: 0, 'on time': () => 7, 12: 7 } }
// case: 111
{ const query: AtLeastOne<Entry8> = { 'on time': { x: 0 }, '': [], 1: 'red' } }
// @ts-expect-error 112
{ const made = { '': false, then: 'port', 'on time': 0 }; const query: AtLeastOne<{ 'on time': number; ''?: boolean; then?: 'pier' | 'park'; lastStop?: boolean }> = made }
// case: 113
{ const read = (query: AtLeastOne<{ fare?: number; [mark]?: string | null; 'a.b': number[] }>): string | null | undefined => query[mark] }
// @ts-expect-error 114
{ const query: AtLeastOne<{ deck?: number; name: boolean; [tag]: number[]; id: number[] }> = { [tag]: [], name: true, deck: 0, id: ['7'] } }
// case: 115
{ const read = (query: AtLeastOne<{ id: number; readonly 'first-class': () => number; [tag]: string }>): number | undefined => query['id'] }
// @ts-expect-error 116
{ const made = { 'a.b': { x: 0 }, deck: 'red', x: '7' }; const query: AtLeastOne<Entry9> = made }
// case: 117
{ const read = (query: AtLeastOne<{ deck: () => number; id: 'pier' | 'park'; readonly seats?: string | null; 'first-class'?: () => number }>): string | null | undefined => query['seats'] }
// case: 118
{ const query: AtLeastOne<Entry10> = { name: () => 7, seats: 0, deck: false, 'on time': 'park' } }
