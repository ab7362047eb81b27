// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f5d1bb091286
import type { Equal, Expect } from '@type-challenges/utils'
import { on } from './template'

// @ts-expect-error 1
on('fault')
// @ts-expect-error 2
on('called')
// @ts-expect-error 3
on('arrived')
// @ts-expect-error 4
on('fault', {})
// @ts-expect-error 5
on('', () => {})
// @ts-expect-error 6
on('called', {})
// @ts-expect-error 7
on('overloaded')
// @ts-expect-error 8
on('arrived', {})
// @ts-expect-error 9
on('fault', null)
// @ts-expect-error 10
on('called', null)
// @ts-expect-error 11
on('arrived', null)
// @ts-expect-error 12
on('fault', 'buzz')
// @ts-expect-error 13
on('ault', () => {})
// @ts-expect-error 14
on('called', 'buzz')
// @ts-expect-error 15
on('doorsMoved', {})
// case: 16
on('fault', () => 7)
// @ts-expect-error 17
on('fult', () => {})
// @ts-expect-error 18
on('overloaded', {})
// @ts-expect-error 19
on('Fault', () => {})
// @ts-expect-error 20
on('afult', () => {})
// @ts-expect-error 21
on('alled', () => {})
// @ts-expect-error 22
on('arrived', 'buzz')
// case: 23
on('called', () => 7)
// @ts-expect-error 24
on('faul ', () => {})
// case: 25
on('fault', () => [])
// @ts-expect-error 26
on('fautl', () => {})
// @ts-expect-error 27
on('floor', () => {})
// @ts-expect-error 28
on('sault', () => {})
// @ts-expect-error 29
on(' alled', () => {})
// case: 30
on('arrived', () => 7)
// @ts-expect-error 31
on('ca led', () => {})
// @ts-expect-error 32
on('caLled', () => {})
// @ts-expect-error 33
on('calleD', () => {})
// case: 34
on('called', () => {})
// @ts-expect-error 35
on('cslled', () => {})
// @ts-expect-error 36
on('doorsMoved', null)
// @ts-expect-error 37
on('faul t', () => {})
// @ts-expect-error 38
on('fault', undefined)
// @ts-expect-error 39
on('fauult', () => {})
// @ts-expect-error 40
on('ffault', () => {})
// @ts-expect-error 41
on('overloaded', null)
// @ts-expect-error 42
on('rrived', () => {})
// @ts-expect-error 43
on('arirved', () => {})
// @ts-expect-error 44
on('arriVed', () => {})
// @ts-expect-error 45
on('arrised', () => {})
// case: 46
on('arrived', () => {})
// @ts-expect-error 47
on('c alled', () => {})
// @ts-expect-error 48
on('calleds', () => {})
// @ts-expect-error 49
on(String(1), () => {})
// @ts-expect-error 50
on('arrived ', () => {})
// @ts-expect-error 51
on('doorsMoved', 'buzz')
// @ts-expect-error 52
on('toString', () => {})
// @ts-expect-error 53
on('doorsMved', () => {})
// case: 54
on('fault', (event) => 7)
// @ts-expect-error 55
on('oveloaded', () => {})
// @ts-expect-error 56
on('overloade', () => {})
// @ts-expect-error 57
on('DoorsMoved', () => {})
// @ts-expect-error 58
on('Overloaded', () => {})
// case: 59
on('doorsMoved', () => {})
// @ts-expect-error 60
on('doorsMsved', () => {})
// case: 61
on('fault', async () => 7)
// @ts-expect-error 62
on('overloade ', () => {})
// case: 63
on('overloaded', () => {})
// @ts-expect-error 64
on('overloades', () => {})
// @ts-expect-error 65
on('overloadsd', () => {})
// @ts-expect-error 66
on('voerloaded', () => {})
// @ts-expect-error 67
on(' overloaded', () => {})
// case: 68
on('arrived', (event) => 7)
// @ts-expect-error 69
on('constructor', () => {})
// @ts-expect-error 70
on('doors Moved', () => {})
// @ts-expect-error 71
on('doorsMovedd', () => {})
// @ts-expect-error 72
on('overloadedd', () => {})
// @ts-expect-error 73
on('overloadeds', () => {})
// @ts-expect-error 74
on('ovesrloaded', () => {})
// case: 75
on('doorsMoved', () => null)
// case: 76
on('arrived', async () => [])
// case: 77
on('overloaded', () => false)
// @ts-expect-error 78
on('fault', (event: Error) => {})
// case: 79
on('called', async (event) => null)
// case: 80
on('fault', (event: unknown) => {})
// case: 81
on('overloaded', async (event) => [])
// @ts-expect-error 82
on('doorsMoved', (event: 'shut') => {})
// case: 83
on('doorsMoved', (event: string) => {})
// case: 84
on('overloaded', (event: object) => {})
// case: 85
on('doorsMoved', async (event) => false)
// case: 86
on('fault', (event: Error | null) => {})
// @ts-expect-error 87
on('called', (event: Error | null) => {})
// @ts-expect-error 88
on('arrived', (event: Error | null) => {})
// @ts-expect-error 89
on('arrived', (event: { floor: 0 }) => {})
// @ts-expect-error 90
on('fault', (event: 'open' | 'shut') => {})
// @ts-expect-error 91
on('doorsMoved', (event: Error | null) => {})
// @ts-expect-error 92
on('overloaded', (event: Error | null) => {})
// case: 93
on('called', (event: { floor: number }) => {})
// case: 94
on('called', (event: { going: string }) => {})
// case: 95
on('arrived', (event: { floor: number }) => {})
// case: 96
on('arrived', (event: { floor?: number }) => {})
// case: 97
on('doorsMoved', (event: 'open' | 'shut') => {})
// @ts-expect-error 98
on('called', (event: { kilograms: number }) => {})
// @ts-expect-error 99
on('overloaded', (event: { floor: number }) => {})
// case: 100
on('fault', (event: Error | null | undefined) => {})
// @ts-expect-error 101
on('fault', (event: Error | null, lift: string) => {})
// case: 102
on('fault', (event: { message: string } | null) => {})
// case: 103
on('overloaded', (event: { kilograms: number }) => {})
// case: 104
on('fault', (event: Error | null, lift?: string) => {})
// case: 105
on('arrived', (event: { floor: number } | undefined) => {})
// @ts-expect-error 106
{ on('called', (event: { floor: number; going: 'up' }) => {}) }
// case: 107
on('doorsMoved', (event: 'open' | 'shut' | undefined) => {})
// @ts-expect-error 108
on('arrived', (event: { floor: number }, lift: number) => {})
// case: 109
on('arrived', (event: { floor: number }, lift?: number) => {})
// @ts-expect-error 110
on('doorsMoved', (event: 'open' | 'shut', lift: string) => {})
// case: 111
on('doorsMoved', (event: 'open' | 'shut', lift?: number) => {})
// case: 112
on('overloaded', (event: { kilograms: number } | undefined) => {})
// case: 113
{ on('called', (event: { floor: number; going: 'up' | 'down' }) => {}) }
// @ts-expect-error 114
on('overloaded', (event: { kilograms: number }, lift: number) => {})
// @ts-expect-error 115
{ on('arrived', (event: { floor: number; going: 'up' | 'down' }) => {}) }
// case: 116
on('overloaded', (event: { kilograms: number }, lift?: number) => {})
// @ts-expect-error 117
{ on('overloaded', (event: { kilograms: number; people: number }) => {}) }
// case: 118
{ on('called', (event: { floor: number; going: 'up' | 'down' } | undefined) => {}) }
// @ts-expect-error 119
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift: number) => {}) }
// case: 120
on('fault', (event) => { type Check = Expect<Equal<typeof event, Error | null>> })
// case: 121
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift?: string) => {}) }
// case: 122
on('arrived', (event) => { type Check = Expect<Equal<typeof event, { floor: number }>> })
// case: 123
on('doorsMoved', (event) => { type Check = Expect<Equal<typeof event, 'open' | 'shut'>> })
// case: 124
on('overloaded', (event) => { type Check = Expect<Equal<typeof event, { kilograms: number }>> })
// case: 125
{ on('called', (event) => { type Check = Expect<Equal<typeof event, { floor: number; going: 'up' | 'down' }>> }) }
