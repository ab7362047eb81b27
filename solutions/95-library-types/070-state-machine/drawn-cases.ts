// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 90823aa07a0a
import type { Equal, Expect } from '@type-challenges/utils'
import { start } from './template'

const result = start({ 'shut': {  }, 'open': { go: 'open' } }, 'shut').send().state
const result2 = start({ 'open': { open: 'open' }, 'shut': {  } }, 'shut').send().state
const result3 = start({ 'length': {  }, 'high': { go: 'high' } }, 'length').send().state
const result4 = start({ 'open': { go: 'open' }, 'length': {  } }, 'length').send().state
const result5 = start({ 'open': { open: 'half full' }, 'half full': {  } }, 'open').send('open').state
const result6 = start({ 'shut': { length: 'shut', open: 'shut' }, 'open': {  } }, 'shut').send().state
const result7 = start({ 'high': { open: 'high' }, 'low': { go: 'low' } }, 'high').send('open', 'open', 'open').state
const result8 = start({ 'shut': {  }, 'high': {  }, 'open': { open: 'high', length: 'open' } }, 'shut').send().state
const result9 = start({ 'low': { fill: 'low', open: 'low' }, 'shut': { fill: 'shut' } }, 'low').send('open', 'fill').state
const chart = { 'shut': { go: 'shut', open: 'length' }, 'length': { open: 'Low', go: 'low' }, 'low': {  } } as const
declare const first: 'length' | 'open'
const result10 = start({ 'open': {  }, 'length': { go: 'open' } }, first).send().state
const chart2 = { 'shut': {  }, 'low': { fill: 'low', go: 'low' } } as const
const result11 = start(chart2, 'low').send('fill').state
const chart3 = { 'open': { length: 'frozen' }, 'shut': { length: 'open' }, 'low': { length: 'open', fill: 'low' } } as const
const result12 = start({ 'half full': { open: 'half full' }, 'length': { open: 'half full', go: 'length' } }, 'length').send().state
const result13 = start({ 'low': {  }, 'open': { go: 'open' }, 'shut': { toString: 'shut', go: 'shut' } }, 'shut').send('toString').state
declare const first2: 'half full' | 'shut' | 'high'
const chart4 = { 'high': { open: 'shut' }, 'shut': { go: 'high' } } as const
const result14 = start(chart4, 'high').send('open', 'go').state
declare const first3: 'half full' | 'high'
declare const first4: 'low' | 'shut'
const result15 = start({ 'low': { toString: 'half full' }, 'half full': { toString: 'low', length: 'low', fill: 'half full' } }, 'low').send().state
declare const first5: 'shut' | 'open'
const chart5 = { 'shut': { length: 'open' }, 'open': { length: 'shut' } } as const
const result16 = start({ 'high': { open: 'high' }, 'length': {  }, 'half full': { open: 'high', toString: 'high' } }, 'half full').send('toString').state
declare const first6: 'low' | 'high'
declare const first7: 'high' | 'shut'
const chart6 = { 'shut': { length: 'high', fill: 'shut' }, 'high': { fill: 'shut' } } as const
const chart7 = { 'high': { fill: 'high', go: 'high', toString: 'shut' }, 'shut': {  } } as const
const result17 = start(chart7, 'high').send('toString').state
const result18 = start({ 'half full': { go: 'half full', toString: 'length' }, 'length': { fill: 'length' } }, 'half full').send('go').send('go', 'go', 'go').state
const chart8 = { 'length': { open: 'length', toString: 'open', length: 'open' }, 'open': { length: 'length', open: 'length', toString: 'open' } } as const
const result19 = start({ 'open': {  }, 'half full': { fill: 'low', toString: 'low' }, 'low': { toString: 'half full', fill: 'half full' } }, 'half full').send().state
declare const first8: 'shut' | 'half full'
const chart9 = { 'half full': { open: 'high', fill: 'half full' }, 'high': { open: 'high' } } as const
const result20 = start(chart9, 'high').send('open').send('open').state
declare const first9: 'high' | 'open'
const result21 = start({ 'high': { fill: 'open', go: 'open' }, 'open': { fill: 'length' }, 'length': {  } }, first9).send('fill').state
declare const first10: 'low' | 'open'
const result22 = start({ 'open': { length: 'open' }, 'low': { length: 'low' } }, first10).send('length', 'length', 'length', 'length').state
const result23 = start({ 'low': { length: 'low', toString: 'open' }, 'open': { length: 'low', toString: 'open' } }, 'open').send('toString').send('toString', 'toString').state
declare const first11: 'length' | 'low' | 'shut'
declare const first12: 'open' | 'shut' | 'length'
const result24 = start({ 'length': { open: 'open' }, 'open': { length: 'shut' }, 'shut': { fill: 'open', open: 'open' } }, first12).send().state
declare const first13: 'shut' | 'high'
const result25 = start({ 'shut': { go: 'high', length: 'shut', open: 'shut' }, 'high': { open: 'high', length: 'high', go: 'shut' } }, first13).send().state
const result26 = start({ 'shut': { toString: 'shut', fill: 'shut' }, 'half full': { toString: 'shut' }, 'open': { toString: 'half full', go: 'open', fill: 'half full' } }, 'open').send().state
declare const first14: 'shut' | 'half full' | 'fill'
const chart10 = { 'shut': { open: 'shut', toString: 'half full' }, 'low': { go: 'low', toString: 'shut' }, 'half full': {  } } as const
const result27 = start({ 'half full': { fill: 'open' }, 'shut': { go: 'shut', fill: 'shut', toString: 'shut' }, 'open': { toString: 'shut', go: 'half full', fill: 'open' } }, 'open').send().state
declare const first15: 'half full' | 'low'
const result28 = start({ 'half full': { open: 'low', go: 'half full' }, 'low': { open: 'half full', go: 'half full' } }, first15).send('go').send('go').state
const chart11 = { 'length': { fill: 'length', go: 'length' }, 'high': { go: 'low', fill: 'high' }, 'low': { fill: 'low', go: 'length' } } as const
const result29 = start(chart11, 'low').send('fill').state
declare const first16: 'open' | 'half full'
const chart12 = { 'low': { go: 'half full' }, 'open': { open: 'half full', go: 'half full' }, 'half full': { go: 'half full' } } as const
const chart13 = { 'high': { go: 'high', fill: 'shut', toString: 'shut' }, 'shut': {  }, 'open': { toString: 'high', go: 'shut' } } as const
const result30 = start(chart13, first9).send().state
const chart14 = { 'open': { fill: 'open', length: 'shut' }, 'shut': { fill: 'shut', length: 'open' }, 'high': { fill: 'open', length: 'high' } } as const
const result31 = start(chart14, first13).send('length').send('fill', 'fill', 'fill').state
const result32 = start({ 'shut': { toString: 'shut', length: 'open' }, 'open': { toString: 'shut', length: 'open' } }, 'open').send('length', 'toString', 'length', 'length', 'toString', 'length', 'length', 'toString', 'length', 'toString', 'length', 'length', 'toString', 'length', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'length', 'length', 'toString', 'toString', 'toString', 'toString', 'toString', 'toString', 'toString', 'length', 'length', 'length', 'length', 'length', 'toString', 'toString', 'toString', 'toString', 'length', 'toString', 'length', 'toString', 'toString', 'toString', 'length', 'length', 'length', 'length', 'length', 'length', 'toString', 'length', 'length', 'length', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'length', 'toString', 'length', 'toString', 'toString', 'length', 'toString').state

// @ts-expect-error 1
start({ 'open': {  }, 'length': {  } }, 'fill')
// @ts-expect-error 2
start({ 'open': {  }, 'low': {  } }, 'low').send('fill')
// @ts-expect-error 3
start({ 'low': { open: 'low' }, 'open': {  } }, 'toString')
// @ts-expect-error 4
start({ 'shut': {  }, 'high': { length: 'shut' } }, 'fill')
// @ts-expect-error 5
start({ 'high': { open: 'high' }, 'low': { fill: 'Low' } }, 'high')
// @ts-expect-error 6
start({ 'low': { fill: 'low' }, 'length': { fill: 'frozen' } }, 'low')
// @ts-expect-error 7
start({ 'low': { go: 'shut' }, 'shut': { length: 'shut' } }, 'frozen')
// @ts-expect-error 8
start({ 'open': {  }, 'length': { length: 'open', go: 'Low' } }, 'length')
// @ts-expect-error 9
start({ 'open': { go: 'shut' }, 'shut': { open: 'open', go: 'Low' } }, 'shut')
// @ts-expect-error 10
start({ 'open': {  }, 'length': { fill: 'open', length: 'length' } }, 'frozen')
// @ts-expect-error 11
start({ 'open': { length: 'high' }, 'high': {  } }, 'open').send('length', 'length')
// @ts-expect-error 12
start({ 'half full': { length: 'toString' }, 'high': { length: 'half full' } }, 'high')
// @ts-expect-error 13
start({ 'high': { toString: 'Low' }, 'open': { go: 'open', toString: 'open' } }, 'open')
// @ts-expect-error 14
start({ 'shut': { open: 'shut' }, 'open': { open: 'shut', fill: 'open' } }, 'shut').send('fill')
type Case15 = Expect<Equal<typeof result, 'shut'>>
type Case16 = Expect<Equal<typeof result2, 'shut'>>
type Case17 = Expect<Equal<typeof result3, 'length'>>
type Case18 = Expect<Equal<typeof result4, 'length'>>
// @ts-expect-error 19
start({ 'length': { toString: 'low', go: 'length' }, 'low': { toString: 'low', go: 'length' } }, 'frozen')
// @ts-expect-error 20
start({ 'high': { open: 'high', toString: 'open' }, 'open': { open: 'open', toString: 'high' } }, 'frozen')
type Case21 = Expect<Equal<typeof result5, 'half full'>>
type Case22 = Expect<Equal<typeof result6, 'shut'>>
type Case23 = Expect<Equal<typeof result7, 'high'>>
type Case24 = Expect<Equal<typeof result8, 'shut'>>
// @ts-expect-error 25
start({ 'shut': { toString: 'high', open: 'shut', fill: 'fill' }, 'length': { fill: 'shut', open: 'shut' }, 'high': {  } }, 'high')
type Case26 = Expect<Equal<typeof result9, 'low'>>
// @ts-expect-error 27
start(chart, 'low')
type Case28 = Expect<Equal<typeof result10, 'length' | 'open'>>
// @ts-expect-error 29
start({ 'low': { toString: 'length' }, 'shut': { length: 'low' }, 'length': { toString: 'shut', length: 'shut' } }, 'low').send('length')
// @ts-expect-error 30
start({ 'length': { fill: 'Low', length: 'length' }, 'half full': { length: 'half full', go: 'half full', fill: 'length' } }, 'half full')
type Case31 = Expect<Equal<typeof result11, 'low'>>
// @ts-expect-error 32
start(chart3, 'low')
type Case33 = Expect<Equal<typeof result12, 'length'>>
type Case34 = Expect<Equal<typeof result13, 'shut'>>
// @ts-expect-error 35
start({ 'shut': { open: 'half full' }, 'high': { toString: 'frozen' }, 'half full': {  } }, first2)
type Case36 = Expect<Equal<typeof result14, 'high'>>
// @ts-expect-error 37
start({ 'high': { open: 'high' }, 'half full': { go: 'high', open: 'high' }, 'open': {  } }, first3).send('go')
// @ts-expect-error 38
start({ 'high': { length: 'length', toString: 'length', open: 'high' }, 'length': { open: 'high' } }, 'length').send('toString', 'open', 'toString', 'open')
// @ts-expect-error 39
start({ 'half full': { toString: 'low', go: 'half full', fill: 'low' }, 'shut': {  }, 'low': { fill: 'half full', go: 'low', toString: 'low' } }, 'toString')
// @ts-expect-error 40
start({ 'low': { fill: 'shut' }, 'shut': { fill: 'low', open: 'shut' } }, first4).send('fill', 'fill', 'open').send('fill')
type Case41 = Expect<Equal<typeof result15, 'low'>>
// @ts-expect-error 42
start(chart5, first5).send('length', 'fill')
type Case43 = Expect<Equal<typeof result16, 'high'>>
// @ts-expect-error 44
start({ 'open': { open: 'open', go: 'half full' }, 'low': { open: 'half full' }, 'half full': { fill: 'open' } }, 'half full').send('fill').send('fill').send('open')
// @ts-expect-error 45
start({ 'high': { fill: 'low', toString: 'high' }, 'low': { toString: 'low', open: 'low' } }, first6).send('open').send('toString')
// @ts-expect-error 46
start(chart6, first7).send('toString')
type Case47 = Expect<Equal<typeof result17, 'shut'>>
// @ts-expect-error 48
start({ 'open': { length: 'half full', open: 'half full', fill: 'half full' }, 'half full': { length: 'open', fill: 'half full' } }, 'open').send('open', 'fill', 'open')
type Case49 = Expect<Equal<typeof result18, 'half full'>>
// @ts-expect-error 50
start(chart8, 'toString')
type Case51 = Expect<Equal<typeof result19, 'half full'>>
// @ts-expect-error 52
start({ 'shut': { go: 'half full', open: 'half full', fill: 'shut' }, 'half full': { go: 'shut' } }, first8).send('fill', 'go', 'go', 'go')
type Case53 = Expect<Equal<typeof result20, 'high'>>
type Case54 = Expect<Equal<typeof result21, 'open' | 'length'>>
type Case55 = Expect<Equal<typeof result22, 'low' | 'open'>>
type Case56 = Expect<Equal<typeof result23, 'open'>>
// @ts-expect-error 57
start({ 'low': { go: 'length' }, 'shut': { go: 'length', length: 'length' }, 'length': { go: 'low', length: 'length' } }, first11).send('go', 'length')
type Case58 = Expect<Equal<typeof result24, 'open' | 'shut' | 'length'>>
type Case59 = Expect<Equal<typeof result25, 'shut' | 'high'>>
type Case60 = Expect<Equal<typeof result26, 'open'>>
// @ts-expect-error 61
start(chart10, first14)
type Case62 = Expect<Equal<typeof result27, 'open'>>
type Case63 = Expect<Equal<typeof result28, 'half full'>>
type Case64 = Expect<Equal<typeof result29, 'low'>>
// @ts-expect-error 65
start(chart12, first16).send('go', 'go', 'go', 'open')
type Case66 = Expect<Equal<typeof result30, 'high' | 'open'>>
// @ts-expect-error 67
start({ low: { go: 'low' }, high: { fill: 'low' } }, 'low').send('go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'fill')
type Case68 = Expect<Equal<typeof result31, 'open'>>
type Case69 = Expect<Equal<typeof result32, 'shut'>>
