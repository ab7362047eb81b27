// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2f6a3b89b00b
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
on('called', null)
// @ts-expect-error 7
on('ault', () => {})
// @ts-expect-error 8
on('doorsMoved', {})
// case: 9
on('fault', () => 7)
// @ts-expect-error 10
on('fult', () => {})
// @ts-expect-error 11
on('Fault', () => {})
// @ts-expect-error 12
on('afult', () => {})
// @ts-expect-error 13
on('alled', () => {})
// @ts-expect-error 14
on('arrived', 'buzz')
// case: 15
on('called', () => 7)
// @ts-expect-error 16
on('faul ', () => {})
// case: 17
on('fault', () => [])
// @ts-expect-error 18
on('fautl', () => {})
// @ts-expect-error 19
on('floor', () => {})
// @ts-expect-error 20
on('sault', () => {})
// @ts-expect-error 21
on(' alled', () => {})
// case: 22
on('arrived', () => 7)
// @ts-expect-error 23
on('ca led', () => {})
// @ts-expect-error 24
on('caLled', () => {})
// @ts-expect-error 25
on('calleD', () => {})
// case: 26
on('called', () => {})
// @ts-expect-error 27
on('cslled', () => {})
// @ts-expect-error 28
on('faul t', () => {})
// @ts-expect-error 29
on('fauult', () => {})
// @ts-expect-error 30
on('ffault', () => {})
// @ts-expect-error 31
on('overloaded', null)
// @ts-expect-error 32
on('rrived', () => {})
// @ts-expect-error 33
on('arirved', () => {})
// @ts-expect-error 34
on('arriVed', () => {})
// @ts-expect-error 35
on('arrised', () => {})
// case: 36
on('arrived', () => {})
// @ts-expect-error 37
on('c alled', () => {})
// @ts-expect-error 38
on('called', undefined)
// @ts-expect-error 39
on(String(1), () => {})
// @ts-expect-error 40
on('arrived ', () => {})
// @ts-expect-error 41
on('arrived', undefined)
// @ts-expect-error 42
on('toString', () => {})
// case: 43
on('arrived', () => null)
// @ts-expect-error 44
on('doorsMved', () => {})
// case: 45
on('fault', (event) => 7)
// @ts-expect-error 46
on('overloade', () => {})
// case: 47
on('overloaded', () => 7)
// @ts-expect-error 48
on('DoorsMoved', () => {})
// @ts-expect-error 49
on('Overloaded', () => {})
// case: 50
on('doorsMoved', () => {})
// @ts-expect-error 51
on('doorsMsved', () => {})
// @ts-expect-error 52
on('overloade ', () => {})
// case: 53
on('overloaded', () => {})
// @ts-expect-error 54
on('overloades', () => {})
// @ts-expect-error 55
on('overloadsd', () => {})
// @ts-expect-error 56
on('voerloaded', () => {})
// @ts-expect-error 57
on(' overloaded', () => {})
// @ts-expect-error 58
on('constructor', () => {})
// @ts-expect-error 59
on('doors Moved', () => {})
// @ts-expect-error 60
on('doorsMovedd', () => {})
// @ts-expect-error 61
on('doorsMoveds', () => {})
// @ts-expect-error 62
on('overloaded', undefined)
// @ts-expect-error 63
on('overloadedd', () => {})
// @ts-expect-error 64
on('overloadeds', () => {})
// @ts-expect-error 65
on('ovesrloaded', () => {})
// case: 66
on('called', async () => [])
// case: 67
on('doorsMoved', () => false)
// case: 68
on('called', async (event) => 7)
// @ts-expect-error 69
on('fault', (event: Error) => {})
// case: 70
on('fault', (event: unknown) => {})
// case: 71
on('arrived', async (event) => false)
// case: 72
on('overloaded', async (event) => [])
// @ts-expect-error 73
on('doorsMoved', (event: 'shut') => {})
// case: 74
on('doorsMoved', (event: string) => {})
// case: 75
on('doorsMoved', async (event) => null)
// case: 76
on('overloaded', (event: object) => {})
// case: 77
on('fault', (event: Error | null) => {})
// @ts-expect-error 78
on('called', (event: Error | null) => {})
// @ts-expect-error 79
on('arrived', (event: Error | null) => {})
// @ts-expect-error 80
on('arrived', (event: { floor: 0 }) => {})
// @ts-expect-error 81
on('fault', (event: 'open' | 'shut') => {})
// @ts-expect-error 82
on('called', (event: 'open' | 'shut') => {})
// @ts-expect-error 83
on('doorsMoved', (event: Error | null) => {})
// @ts-expect-error 84
on('fault', (event: { floor: number }) => {})
// case: 85
on('called', (event: { floor: number }) => {})
// case: 86
on('called', (event: { going: string }) => {})
// case: 87
on('arrived', (event: { floor: number }) => {})
// case: 88
on('arrived', (event: { floor?: number }) => {})
// case: 89
on('doorsMoved', (event: 'open' | 'shut') => {})
// @ts-expect-error 90
on('fault', (event: { kilograms: number }) => {})
// @ts-expect-error 91
on('arrived', (event: { kilograms: number }) => {})
// case: 92
on('fault', (event: Error | null | undefined) => {})
// @ts-expect-error 93
on('fault', (event: Error | null, lift: number) => {})
// @ts-expect-error 94
on('fault', (event: Error | null, lift: string) => {})
// case: 95
on('fault', (event: { message: string } | null) => {})
// case: 96
on('overloaded', (event: { kilograms: number }) => {})
// case: 97
on('fault', (event: Error | null, lift?: number) => {})
// case: 98
on('fault', (event: Error | null, lift?: string) => {})
// case: 99
on('arrived', (event: { floor: number } | undefined) => {})
// @ts-expect-error 100
{ on('called', (event: { floor: number; going: 'up' }) => {}) }
// case: 101
on('doorsMoved', (event: 'open' | 'shut' | undefined) => {})
// @ts-expect-error 102
on('arrived', (event: { floor: number }, lift: number) => {})
// @ts-expect-error 103
on('arrived', (event: { floor: number }, lift: string) => {})
// case: 104
on('arrived', (event: { floor: number }, lift?: number) => {})
// case: 105
on('arrived', (event: { floor: number }, lift?: string) => {})
// @ts-expect-error 106
on('doorsMoved', (event: 'open' | 'shut', lift: string) => {})
// case: 107
on('doorsMoved', (event: 'open' | 'shut', lift?: string) => {})
// case: 108
on('overloaded', (event: { kilograms: number } | undefined) => {})
// @ts-expect-error 109
{ on('fault', (event: { floor: number; going: 'up' | 'down' }) => {}) }
// case: 110
{ on('called', (event: { floor: number; going: 'up' | 'down' }) => {}) }
// @ts-expect-error 111
on('overloaded', (event: { kilograms: number }, lift: number) => {})
// @ts-expect-error 112
on('overloaded', (event: { kilograms: number }, lift: string) => {})
// case: 113
on('overloaded', (event: { kilograms: number }, lift?: number) => {})
// case: 114
on('overloaded', (event: { kilograms: number }, lift?: string) => {})
// @ts-expect-error 115
{ on('overloaded', (event: { kilograms: number; people: number }) => {}) }
// @ts-expect-error 116
{ on('overloaded', (event: { floor: number; going: 'up' | 'down' }) => {}) }
// case: 117
{ on('called', (event: { floor: number; going: 'up' | 'down' } | undefined) => {}) }
// @ts-expect-error 118
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift: number) => {}) }
// @ts-expect-error 119
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift: string) => {}) }
// case: 120
on('fault', (event) => { type Check = Expect<Equal<typeof event, Error | null>> })
// case: 121
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift?: number) => {}) }
// case: 122
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift?: string) => {}) }
// case: 123
on('arrived', (event) => { type Check = Expect<Equal<typeof event, { floor: number }>> })
// case: 124
on('doorsMoved', (event) => { type Check = Expect<Equal<typeof event, 'open' | 'shut'>> })
// case: 125
on('overloaded', (event) => { type Check = Expect<Equal<typeof event, { kilograms: number }>> })
// case: 126
{ on('called', (event) => { type Check = Expect<Equal<typeof event, { floor: number; going: 'up' | 'down' }>> }) }
