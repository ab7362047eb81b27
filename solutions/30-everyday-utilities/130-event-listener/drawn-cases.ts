// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0d77cb806e99
import type { Equal, Expect } from '@type-challenges/utils'
import { on } from './template'

// @ts-expect-error 1
on('fault')
// @ts-expect-error 2
on('called')
// @ts-expect-error 3
on('fault', {})
// @ts-expect-error 4
on('', () => {})
// @ts-expect-error 5
on('called', {})
// @ts-expect-error 6
on('overloaded')
// @ts-expect-error 7
on('arrived', {})
// @ts-expect-error 8
on('fault', null)
// @ts-expect-error 9
on('called', null)
// @ts-expect-error 10
on('arrived', null)
// @ts-expect-error 11
on('fault', 'buzz')
// @ts-expect-error 12
on('called', 'buzz')
// @ts-expect-error 13
on('doorsMoved', {})
// @ts-expect-error 14
on('faul', () => {})
// @ts-expect-error 15
on('faut', () => {})
// @ts-expect-error 16
on('overloaded', {})
// @ts-expect-error 17
on('afult', () => {})
// @ts-expect-error 18
on('alled', () => {})
// @ts-expect-error 19
on('arrived', 'buzz')
// case: 20
on('called', () => 7)
// @ts-expect-error 21
on('f ult', () => {})
// @ts-expect-error 22
on('faUlt', () => {})
// @ts-expect-error 23
on('falut', () => {})
// @ts-expect-error 24
on('floor', () => {})
// @ts-expect-error 25
on('sault', () => {})
// @ts-expect-error 26
on('Called', () => {})
// @ts-expect-error 27
on('arived', () => {})
// @ts-expect-error 28
on('callde', () => {})
// @ts-expect-error 29
on('calle ', () => {})
// case: 30
on('called', () => {})
// @ts-expect-error 31
on('casled', () => {})
// @ts-expect-error 32
on('doorsMoved', null)
// @ts-expect-error 33
on('fault', undefined)
// @ts-expect-error 34
on('ffault', () => {})
// @ts-expect-error 35
on('sfault', () => {})
// @ts-expect-error 36
on('arri ed', () => {})
// @ts-expect-error 37
on('arriVed', () => {})
// @ts-expect-error 38
on('arrivde', () => {})
// case: 39
on('arrived', () => {})
// @ts-expect-error 40
on('calledd', () => {})
// @ts-expect-error 41
on('calleds', () => {})
// @ts-expect-error 42
on('calsled', () => {})
// @ts-expect-error 43
on('arrivedd', () => {})
// @ts-expect-error 44
on('doorsMoved', 'buzz')
// @ts-expect-error 45
on('sarrived', () => {})
// @ts-expect-error 46
on('toString', () => {})
// @ts-expect-error 47
on('doorMoved', () => {})
// case: 48
on('fault', (event) => 7)
// @ts-expect-error 49
on('overloadd', () => {})
// @ts-expect-error 50
on('verloaded', () => {})
// @ts-expect-error 51
on('Overloaded', () => {})
// @ts-expect-error 52
on('dOorsMoved', () => {})
// @ts-expect-error 53
on('doorsMoveD', () => {})
// case: 54
on('doorsMoved', () => {})
// @ts-expect-error 55
on('doossMoved', () => {})
// @ts-expect-error 56
on('odorsMoved', () => {})
// @ts-expect-error 57
on('oveRloaded', () => {})
// @ts-expect-error 58
on('overloadeD', () => {})
// case: 59
on('overloaded', () => {})
// @ts-expect-error 60
on('overlodaed', () => {})
// @ts-expect-error 61
on('constructor', () => {})
// @ts-expect-error 62
on('doorsMo ved', () => {})
// @ts-expect-error 63
on('doorsMovved', () => {})
// case: 64
on('fault', async () => [])
// @ts-expect-error 65
on('osverloaded', () => {})
// @ts-expect-error 66
on('ov erloaded', () => {})
// @ts-expect-error 67
on('overloadeed', () => {})
// @ts-expect-error 68
on('overloasded', () => {})
// case: 69
on('overloaded', () => null)
// case: 70
on('arrived', async () => [])
// case: 71
on('doorsMoved', () => false)
// case: 72
on('arrived', async (event) => 7)
// @ts-expect-error 73
on('fault', (event: Error) => {})
// case: 74
on('called', async (event) => null)
// case: 75
on('fault', (event: unknown) => {})
// case: 76
on('called', (event: unknown) => {})
// case: 77
on('arrived', (event: unknown) => {})
// case: 78
on('doorsMoved', async (event) => [])
// @ts-expect-error 79
on('doorsMoved', (event: 'shut') => {})
// case: 80
on('doorsMoved', (event: string) => {})
// case: 81
on('overloaded', (event: object) => {})
// case: 82
on('fault', (event: Error | null) => {})
// case: 83
on('overloaded', async (event) => false)
// @ts-expect-error 84
on('arrived', (event: Error | null) => {})
// @ts-expect-error 85
on('arrived', (event: { floor: 0 }) => {})
// @ts-expect-error 86
on('called', (event: 'open' | 'shut') => {})
// @ts-expect-error 87
on('doorsMoved', (event: Error | null) => {})
// @ts-expect-error 88
on('fault', (event: { floor: number }) => {})
// @ts-expect-error 89
on('overloaded', (event: Error | null) => {})
// case: 90
on('called', (event: { floor: number }) => {})
// case: 91
on('called', (event: { going: string }) => {})
// case: 92
on('arrived', (event: { floor: number }) => {})
// case: 93
on('arrived', (event: { floor?: number }) => {})
// case: 94
on('doorsMoved', (event: 'open' | 'shut') => {})
// @ts-expect-error 95
on('called', (event: { kilograms: number }) => {})
// case: 96
on('fault', (event: Error | null | undefined) => {})
// @ts-expect-error 97
on('fault', (event: Error | null, lift: string) => {})
// case: 98
on('fault', (event: { message: string } | null) => {})
// case: 99
on('overloaded', (event: { kilograms: number }) => {})
// case: 100
on('fault', (event: Error | null, lift?: string) => {})
// case: 101
on('arrived', (event: { floor: number } | undefined) => {})
// @ts-expect-error 102
{ on('called', (event: { floor: number; going: 'up' }) => {}) }
// case: 103
on('doorsMoved', (event: 'open' | 'shut' | undefined) => {})
// @ts-expect-error 104
on('arrived', (event: { floor: number }, lift: number) => {})
// case: 105
on('arrived', (event: { floor: number }, lift?: number) => {})
// @ts-expect-error 106
on('doorsMoved', (event: 'open' | 'shut', lift: string) => {})
// case: 107
on('doorsMoved', (event: 'open' | 'shut', lift?: number) => {})
// case: 108
on('overloaded', (event: { kilograms: number } | undefined) => {})
// @ts-expect-error 109
{ on('fault', (event: { floor: number; going: 'up' | 'down' }) => {}) }
// case: 110
{ on('called', (event: { floor: number; going: 'up' | 'down' }) => {}) }
// @ts-expect-error 111
on('overloaded', (event: { kilograms: number }, lift: number) => {})
// case: 112
on('overloaded', (event: { kilograms: number }, lift?: number) => {})
// @ts-expect-error 113
{ on('overloaded', (event: { kilograms: number; people: number }) => {}) }
// case: 114
{ on('called', (event: { floor: number; going: 'up' | 'down' } | undefined) => {}) }
// @ts-expect-error 115
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift: number) => {}) }
// case: 116
on('fault', (event) => { type Check = Expect<Equal<typeof event, Error | null>> })
// case: 117
{ on('called', (event: { floor: number; going: 'up' | 'down' }, lift?: string) => {}) }
// case: 118
on('arrived', (event) => { type Check = Expect<Equal<typeof event, { floor: number }>> })
// case: 119
on('doorsMoved', (event) => { type Check = Expect<Equal<typeof event, 'open' | 'shut'>> })
// case: 120
on('overloaded', (event) => { type Check = Expect<Equal<typeof event, { kilograms: number }>> })
// case: 121
{ on('called', (event) => { type Check = Expect<Equal<typeof event, { floor: number; going: 'up' | 'down' }>> }) }
