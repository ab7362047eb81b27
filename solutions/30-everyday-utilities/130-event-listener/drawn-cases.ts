// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fc34186a290b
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
on('called', 'buzz')
// @ts-expect-error 14
on('doorsMoved', {})
// @ts-expect-error 15
on('faul', () => {})
// case: 16
on('fault', () => 7)
// @ts-expect-error 17
on('faut', () => {})
// @ts-expect-error 18
on('overloaded', {})
// @ts-expect-error 19
on('afult', () => {})
// @ts-expect-error 20
on('alled', () => {})
// @ts-expect-error 21
on('arrived', 'buzz')
// case: 22
on('called', () => 7)
// @ts-expect-error 23
on('f ult', () => {})
// @ts-expect-error 24
on('faUlt', () => {})
// @ts-expect-error 25
on('falut', () => {})
// case: 26
on('fault', () => [])
// @ts-expect-error 27
on('floor', () => {})
// @ts-expect-error 28
on('sault', () => {})
// @ts-expect-error 29
on('Called', () => {})
// @ts-expect-error 30
on('arived', () => {})
// case: 31
on('arrived', () => 7)
// @ts-expect-error 32
on('callde', () => {})
// @ts-expect-error 33
on('calle ', () => {})
// case: 34
on('called', () => {})
// @ts-expect-error 35
on('casled', () => {})
// @ts-expect-error 36
on('doorsMoved', null)
// @ts-expect-error 37
on('fault', undefined)
// @ts-expect-error 38
on('ffault', () => {})
// @ts-expect-error 39
on('overloaded', null)
// @ts-expect-error 40
on('sfault', () => {})
// @ts-expect-error 41
on('arri ed', () => {})
// @ts-expect-error 42
on('arriVed', () => {})
// @ts-expect-error 43
on('arrivde', () => {})
// case: 44
on('arrived', () => {})
// @ts-expect-error 45
on('calledd', () => {})
// @ts-expect-error 46
on('calleds', () => {})
// @ts-expect-error 47
on('calsled', () => {})
// @ts-expect-error 48
on('arrivedd', () => {})
// @ts-expect-error 49
on('doorsMoved', 'buzz')
// @ts-expect-error 50
on('sarrived', () => {})
// @ts-expect-error 51
on('toString', () => {})
// @ts-expect-error 52
on('doorMoved', () => {})
// case: 53
on('fault', (event) => 7)
// @ts-expect-error 54
on('overloadd', () => {})
// @ts-expect-error 55
on('verloaded', () => {})
// @ts-expect-error 56
on('Overloaded', () => {})
// @ts-expect-error 57
on('dOorsMoved', () => {})
// @ts-expect-error 58
on('doorsMoveD', () => {})
// case: 59
on('doorsMoved', () => {})
// @ts-expect-error 60
on('doossMoved', () => {})
// @ts-expect-error 61
on('odorsMoved', () => {})
// @ts-expect-error 62
on('oveRloaded', () => {})
// @ts-expect-error 63
on('overloadeD', () => {})
// case: 64
on('overloaded', () => {})
// @ts-expect-error 65
on('overlodaed', () => {})
// @ts-expect-error 66
on('constructor', () => {})
// @ts-expect-error 67
on('doorsMo ved', () => {})
// @ts-expect-error 68
on('doorsMovved', () => {})
// case: 69
on('fault', async () => [])
// @ts-expect-error 70
on('osverloaded', () => {})
// @ts-expect-error 71
on('ov erloaded', () => {})
// @ts-expect-error 72
on('overloadeed', () => {})
// @ts-expect-error 73
on('overloasded', () => {})
// case: 74
on('overloaded', () => null)
// case: 75
on('arrived', async () => [])
// case: 76
on('doorsMoved', () => false)
// case: 77
on('arrived', async (event) => 7)
// @ts-expect-error 78
on('fault', (event: Error) => {})
// case: 79
on('called', async (event) => null)
// case: 80
on('fault', (event: unknown) => {})
// case: 81
on('doorsMoved', async (event) => [])
// @ts-expect-error 82
on('doorsMoved', (event: 'shut') => {})
// case: 83
on('doorsMoved', (event: string) => {})
// case: 84
on('overloaded', (event: object) => {})
// case: 85
on('fault', (event: Error | null) => {})
// case: 86
on('overloaded', async (event) => false)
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
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift?: number) => {}) }
// case: 122
on('arrived', (event) => { type Check = Expect<Equal<typeof event, { floor: number }>> })
// case: 123
on('doorsMoved', (event) => { type Check = Expect<Equal<typeof event, 'open' | 'shut'>> })
// case: 124
on('overloaded', (event) => { type Check = Expect<Equal<typeof event, { kilograms: number }>> })
// case: 125
{ on('called', (event) => { type Check = Expect<Equal<typeof event, { floor: number; going: 'up' | 'down' }>> }) }
