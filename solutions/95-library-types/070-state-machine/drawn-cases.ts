// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3485ca71acff
import type { Equal, Expect } from '@type-challenges/utils'
import { start } from './template'

const result = start({ 'length': {  }, 'low': {  } }, 'low').send().state
const result2 = start({ 'shut': {  }, 'high': {  } }, 'shut').send().state
const chart = { 'shut': { length: 'shut' }, 'length': {  } } as const
const result3 = start({ 'shut': {  }, 'low': { fill: 'low' } }, 'low').send().state
const result4 = start({ 'low': { open: 'shut' }, 'shut': {  } }, 'low').send().state
const chart2 = { 'high': {  }, 'length': { length: 'toString', fill: 'high' } } as const
const result5 = start({ 'length': { go: 'low', length: 'length' }, 'low': { go: 'length' } }, 'low').send().state
declare const first: 'open' | 'toString'
const result6 = start({ 'open': { open: 'high' }, 'high': { go: 'open', open: 'open' } }, 'open').send('open').state
const result7 = start({ 'half full': {  }, 'low': { toString: 'half full', open: 'half full' } }, 'low').send().state
declare const first2: 'high' | 'low'
declare const first3: 'low' | 'shut'
const result8 = start({ 'length': {  }, 'high': { open: 'length', go: 'high' } }, 'high').send('go', 'go', 'go', 'go').state
const result9 = start({ 'open': { open: 'open', toString: 'open' }, 'length': { open: 'open' } }, 'length').send('open').state
const chart3 = { 'open': {  }, 'high': { fill: 'open', open: 'open' } } as const
const result10 = start(chart3, 'open').send().state
const result11 = start({ 'shut': { fill: 'low' }, 'low': { fill: 'low', go: 'low' }, 'half full': {  } }, 'shut').send('fill').state
const result12 = start({ 'shut': { go: 'shut' }, 'length': { go: 'shut', toString: 'shut' } }, 'shut').send('go', 'go').send('go').state
const chart4 = { 'high': { fill: 'high', go: 'high', toString: 'half full' }, 'half full': { fill: 'high', go: 'Low' } } as const
declare const first4: 'half full' | 'open'
declare const first5: 'length' | 'shut'
const result13 = start({ 'half full': { fill: 'shut' }, 'shut': { fill: 'shut', open: 'half full', toString: 'half full' } }, 'shut').send().state
const result14 = start({ 'low': { open: 'length', fill: 'length', length: 'low' }, 'length': { open: 'low' } }, 'length').send('open', 'length').state
declare const first6: 'open' | 'high'
const chart5 = { 'shut': { toString: 'open' }, 'open': { toString: 'shut', length: 'open' } } as const
const result15 = start(chart5, 'shut').send().state
const result16 = start({ 'half full': { open: 'half full', length: 'open' }, 'open': { fill: 'open', open: 'open' } }, 'open').send('open').send('fill').state
const chart6 = { 'half full': { fill: 'half full', length: 'open' }, 'open': { length: 'high' }, 'high': { fill: 'half full', go: 'frozen' } } as const
declare const first7: 'low' | 'half full'
declare const first8: 'high' | 'length'
declare const first9: 'high' | 'shut'
const result17 = start({ 'high': { toString: 'length', open: 'shut' }, 'shut': {  }, 'length': { open: 'shut' } }, first9).send().state
const result18 = start({ 'low': { fill: 'high' }, 'high': { fill: 'high', go: 'low' }, 'half full': { fill: 'high', go: 'half full' } }, 'half full').send('go', 'go').state
const result19 = start({ 'half full': { fill: 'half full', go: 'high', toString: 'high' }, 'high': { go: 'high', toString: 'half full', fill: 'high' } }, 'high').send().state
const result20 = start({ 'shut': { length: 'shut', toString: 'high' }, 'low': {  }, 'high': { fill: 'shut', toString: 'low', length: 'low' } }, 'shut').send('toString').state
const result21 = start({ 'high': { fill: 'shut', open: 'shut', go: 'high' }, 'length': {  }, 'shut': { go: 'length', fill: 'length', open: 'length' } }, 'length').send().state
declare const first10: 'length' | 'shut' | 'fill'
const chart7 = { 'shut': { toString: 'low', fill: 'shut' }, 'half full': { fill: 'half full', toString: 'shut' }, 'low': { toString: 'half full', fill: 'Low' } } as const
const chart8 = { 'length': {  }, 'high': { length: 'high', toString: 'length' }, 'open': { length: 'high' } } as const
const result22 = start(chart8, 'open').send('length', 'toString').state
declare const first11: 'low' | 'open'
const result23 = start({ 'open': { length: 'low', fill: 'open' }, 'low': { fill: 'open', length: 'open' } }, first11).send('fill', 'fill', 'length').state
const result24 = start({ 'length': { toString: 'low', fill: 'half full' }, 'half full': { fill: 'low', toString: 'half full' }, 'low': { toString: 'half full' } }, 'half full').send().state
const chart9 = { 'high': { toString: 'high', fill: 'high' }, 'open': { go: 'high', fill: 'open' } } as const
const result25 = start({ 'shut': { length: 'high', go: 'shut' }, 'high': { length: 'high' }, 'low': { go: 'low' } }, first3).send('go', 'go', 'go', 'go').state
const result26 = start({ 'half full': { toString: 'open', open: 'shut' }, 'open': { open: 'half full', toString: 'open' }, 'shut': { open: 'shut', toString: 'half full' } }, 'half full').send().state
const chart10 = { 'low': { fill: 'low', toString: 'high' }, 'high': { toString: 'half full', length: 'half full' }, 'half full': {  } } as const
const result27 = start(chart10, 'high').send('length').state
const result28 = start({ 'length': {  }, 'half full': { fill: 'length', open: 'half full' }, 'open': { length: 'half full', fill: 'length' } }, first4).send('fill').state
const chart11 = { 'high': { fill: 'length', open: 'length' }, 'length': { fill: 'length', toString: 'length', open: 'length' } } as const
const result29 = start(chart11, 'high').send('fill').send('open').send('fill').state
const chart12 = { 'high': { toString: 'length', open: 'half full', go: 'length' }, 'length': { open: 'half full', go: 'high' }, 'half full': { toString: 'length' } } as const
const result30 = start(chart12, 'length').send('go').state
const chart13 = { 'shut': { toString: 'shut', length: 'low' }, 'low': { fill: 'low', length: 'low' }, 'half full': { fill: 'low' } } as const
const result31 = start(chart13, 'low').send('length').send('length', 'length', 'fill').state
declare const first12: 'open' | 'high' | 'low'
const chart14 = { 'high': { open: 'open' }, 'open': { go: 'high', open: 'open' }, 'low': { fill: 'open', go: 'low', open: 'open' } } as const
declare const first13: 'length' | 'open' | 'shut'
const result32 = start({ 'open': { toString: 'shut' }, 'shut': { fill: 'open', toString: 'shut' }, 'length': { toString: 'open', fill: 'shut' } }, first13).send('toString', 'toString').state
declare const first14: 'high' | 'half full'
const result33 = start({ 'half full': { toString: 'half full', length: 'half full' }, 'high': { toString: 'high', length: 'half full' } }, first14).send('length', 'length', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'toString', 'toString', 'toString', 'length', 'toString', 'length', 'toString', 'toString', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'length', 'toString', 'length', 'toString', 'length', 'toString', 'length', 'length', 'length', 'toString', 'length', 'length', 'length', 'toString', 'toString', 'toString', 'length', 'toString', 'length', 'toString', 'length', 'toString', 'length', 'toString', 'toString', 'toString', 'toString', 'length', 'length', 'toString', 'length', 'length', 'toString', 'toString', 'length', 'length', 'length', 'toString', 'length', 'toString', 'length', 'length', 'length', 'length', 'toString', 'length', 'toString', 'length').state

// @ts-expect-error 1
start({ 'length': {  }, 'high': { fill: 'length' } }, 'fill')
// @ts-expect-error 2
start({ 'open': {  }, 'shut': {  } }, 'shut').send('toString')
// @ts-expect-error 3
start({ 'open': { toString: 'open' }, 'low': {  } }, 'frozen')
// @ts-expect-error 4
start({ 'low': {  }, 'half full': {  } }, 'low').send('toString')
// @ts-expect-error 5
start({ 'high': {  }, 'open': { fill: 'open', go: 'toString' } }, 'high')
type Case6 = Expect<Equal<typeof result, 'low'>>
type Case7 = Expect<Equal<typeof result2, 'shut'>>
// @ts-expect-error 8
start(chart, 'fill')
// @ts-expect-error 9
start({ 'low': { go: 'low', fill: 'low' }, 'open': { open: 'low', fill: 'open' } }, 'fill')
// @ts-expect-error 10
start({ 'shut': { go: 'shut', open: 'shut' }, 'high': { open: 'Low', go: 'shut' } }, 'high')
// @ts-expect-error 11
start({ 'low': { go: 'low', open: 'shut', length: 'shut' }, 'shut': { go: 'low' } }, 'frozen')
type Case12 = Expect<Equal<typeof result3, 'low'>>
type Case13 = Expect<Equal<typeof result4, 'low'>>
// @ts-expect-error 14
start({ 'low': { open: 'low', toString: 'Low' }, 'high': { toString: 'high', open: 'high' } }, 'low')
// @ts-expect-error 15
start({ 'low': { go: 'length', length: 'frozen' }, 'length': { length: 'low', go: 'length' } }, 'length')
// @ts-expect-error 16
start(chart2, 'high')
// @ts-expect-error 17
start({ 'open': { length: 'low', open: 'low' }, 'shut': {  }, 'low': { length: 'shut', open: 'fill' } }, 'open')
// @ts-expect-error 18
start({ 'high': { toString: 'high', open: 'half full' }, 'half full': {  }, 'shut': { open: 'shut' } }, 'frozen')
// @ts-expect-error 19
start({ 'open': { fill: 'open', go: 'open' }, 'length': { go: 'length' } }, 'length').send('go').send('fill', 'go')
// @ts-expect-error 20
start({ 'high': { go: 'high', toString: 'high' }, 'open': { go: 'open' } }, 'open').send('go', 'go').send('toString')
// @ts-expect-error 21
start({ 'length': {  }, 'high': { toString: 'low' }, 'low': { go: 'low', fill: 'high', toString: 'low' } }, 'frozen')
type Case22 = Expect<Equal<typeof result5, 'low'>>
// @ts-expect-error 23
start({ 'shut': { open: 'shut' }, 'open': { toString: 'shut', fill: 'shut' } }, first)
// @ts-expect-error 24
start({ 'high': { length: 'low' }, 'low': { length: 'low', open: 'low' } }, 'low').send('toString', 'length', 'length', 'open')
type Case25 = Expect<Equal<typeof result6, 'high'>>
type Case26 = Expect<Equal<typeof result7, 'low'>>
// @ts-expect-error 27
start({ 'low': { length: 'Low' }, 'shut': { go: 'high', length: 'shut' }, 'high': {  } }, first2)
// @ts-expect-error 28
start({ 'length': { fill: 'open', length: 'open' }, 'open': { fill: 'length' } }, 'length').send('length', 'fill', 'fill', 'length')
// @ts-expect-error 29
start({ 'low': { toString: 'low' }, 'shut': { toString: 'shut' } }, first3).send('fill', 'toString')
type Case30 = Expect<Equal<typeof result8, 'high'>>
// @ts-expect-error 31
start({ 'low': { fill: 'shut', toString: 'low' }, 'half full': { fill: 'shut', toString: 'low' }, 'shut': { fill: 'Low' } }, 'half full')
type Case32 = Expect<Equal<typeof result9, 'open'>>
type Case33 = Expect<Equal<typeof result10, 'open'>>
type Case34 = Expect<Equal<typeof result11, 'low'>>
// @ts-expect-error 35
start({ 'open': { fill: 'shut', go: 'high', open: 'high' }, 'shut': { fill: 'high', go: 'Low' }, 'high': { open: 'high', go: 'open' } }, 'open')
type Case36 = Expect<Equal<typeof result12, 'shut'>>
// @ts-expect-error 37
start(chart4, 'half full')
// @ts-expect-error 38
start({ 'open': { length: 'high' }, 'half full': { length: 'open', go: 'open' }, 'high': {  } }, first4).send('go')
// @ts-expect-error 39
start({ 'shut': { go: 'length', fill: 'length', length: 'length' }, 'length': { fill: 'length' } }, first5).send('go')
type Case40 = Expect<Equal<typeof result13, 'shut'>>
type Case41 = Expect<Equal<typeof result14, 'low'>>
// @ts-expect-error 42
start({ 'open': { toString: 'open' }, 'high': { toString: 'high' } }, first6).send('toString', 'fill', 'toString', 'toString')
type Case43 = Expect<Equal<typeof result15, 'shut'>>
type Case44 = Expect<Equal<typeof result16, 'open'>>
// @ts-expect-error 45
start(chart6, 'open')
// @ts-expect-error 46
start({ 'half full': { open: 'low', fill: 'half full' }, 'low': { fill: 'low', go: 'low', open: 'low' } }, first7).send('fill', 'go')
// @ts-expect-error 47
start({ 'length': { go: 'high', fill: 'length' }, 'high': { fill: 'high', open: 'length' } }, first8).send('fill', 'fill', 'fill', 'open')
type Case48 = Expect<Equal<typeof result17, 'high' | 'shut'>>
type Case49 = Expect<Equal<typeof result18, 'half full'>>
type Case50 = Expect<Equal<typeof result19, 'high'>>
type Case51 = Expect<Equal<typeof result20, 'high'>>
type Case52 = Expect<Equal<typeof result21, 'length'>>
// @ts-expect-error 53
start({ 'half full': { go: 'half full' }, 'shut': { open: 'shut', go: 'length' }, 'length': { go: 'half full', open: 'half full' } }, first10)
// @ts-expect-error 54
start(chart7, 'low')
type Case55 = Expect<Equal<typeof result22, 'length'>>
type Case56 = Expect<Equal<typeof result23, 'low'>>
type Case57 = Expect<Equal<typeof result24, 'half full'>>
// @ts-expect-error 58
start(chart9, first6).send('fill').send('fill', 'toString')
type Case59 = Expect<Equal<typeof result25, 'low' | 'shut'>>
type Case60 = Expect<Equal<typeof result26, 'half full'>>
type Case61 = Expect<Equal<typeof result27, 'half full'>>
type Case62 = Expect<Equal<typeof result28, 'length'>>
type Case63 = Expect<Equal<typeof result29, 'length'>>
type Case64 = Expect<Equal<typeof result30, 'high'>>
type Case65 = Expect<Equal<typeof result31, 'low'>>
// @ts-expect-error 66
start(chart14, first12).send('open', 'go').send('go', 'open')
type Case67 = Expect<Equal<typeof result32, 'shut'>>
type Case68 = Expect<Equal<typeof result33, 'half full'>>
