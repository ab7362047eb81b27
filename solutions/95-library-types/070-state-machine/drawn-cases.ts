// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. eb5ed544cd07
import type { Equal, Expect } from '@type-challenges/utils'
import { start } from './template'

const result = start({ 'length': {  }, 'low': {  } }, 'low').send().state
const result2 = start({ 'shut': {  }, 'high': {  } }, 'shut').send().state
const chart = { 'open': {  }, 'length': { length: 'fill' } } as const
const result3 = start({ 'shut': {  }, 'low': { fill: 'low' } }, 'low').send().state
const result4 = start({ 'low': { open: 'shut' }, 'shut': {  } }, 'low').send().state
declare const first: 'low' | 'length'
const result5 = start({ 'length': { go: 'low', length: 'length' }, 'low': { go: 'length' } }, 'low').send().state
declare const first2: 'open' | 'length'
const result6 = start({ 'open': {  }, 'length': {  } }, first2).send().state
const result7 = start({ 'low': { open: 'open', toString: 'open', fill: 'low' }, 'open': {  } }, 'open').send().state
const result8 = start({ 'half full': {  }, 'low': { toString: 'half full', open: 'half full' } }, 'low').send().state
declare const first3: 'low' | 'shut'
const result9 = start({ 'length': {  }, 'high': { open: 'length', go: 'high' } }, 'high').send('go', 'go', 'go', 'go').state
const result10 = start({ 'shut': { fill: 'low' }, 'low': { fill: 'low', go: 'low' }, 'half full': {  } }, 'shut').send('fill').state
const result11 = start({ 'shut': { open: 'high', toString: 'high' }, 'high': {  }, 'length': { open: 'high' } }, 'high').send().state
declare const first4: 'shut' | 'open' | 'toString'
const result12 = start({ 'shut': { go: 'shut' }, 'length': { go: 'shut', toString: 'shut' } }, 'shut').send('go', 'go').send('go').state
const chart2 = { 'open': { length: 'low', toString: 'low' }, 'low': {  } } as const
const result13 = start(chart2, 'open').send('length').state
const result14 = start({ 'open': { open: 'high', go: 'high', toString: 'open' }, 'high': { open: 'open', go: 'high' } }, 'open').send().state
const chart3 = { 'high': { fill: 'high', go: 'high', toString: 'half full' }, 'half full': { fill: 'high', go: 'Low' } } as const
const chart4 = { 'half full': { go: 'shut' }, 'shut': { fill: 'shut', go: 'shut' } } as const
const result15 = start(chart4, 'shut').send().state
declare const first5: 'low' | 'high'
const chart5 = { 'high': { toString: 'low' }, 'low': { go: 'low', toString: 'low' } } as const
const result16 = start({ 'low': { open: 'length', fill: 'length', length: 'low' }, 'length': { open: 'low' } }, 'length').send('open', 'length').state
declare const first6: 'open' | 'high'
const chart6 = { 'shut': { toString: 'open' }, 'open': { toString: 'shut', length: 'open' } } as const
const result17 = start(chart6, 'shut').send().state
const result18 = start({ 'half full': { fill: 'high', length: 'half full' }, 'high': { fill: 'high', length: 'high' } }, 'half full').send('length').state
const chart7 = { 'half full': { fill: 'half full', length: 'open' }, 'open': { length: 'high' }, 'high': { fill: 'half full', go: 'frozen' } } as const
declare const first7: 'half full' | 'high'
const chart8 = { 'high': { toString: 'half full', length: 'high' }, 'half full': {  } } as const
declare const first8: 'low' | 'half full'
const result19 = start({ 'open': { open: 'half full', go: 'shut' }, 'shut': {  }, 'half full': { go: 'half full', length: 'half full' } }, 'open').send('go').state
declare const first9: 'high' | 'length'
const result20 = start({ 'low': {  }, 'open': { go: 'half full' }, 'half full': { go: 'half full', toString: 'half full' } }, 'half full').send('go', 'go').send('go').state
const chart9 = { 'open': { open: 'open', length: 'open' }, 'length': { open: 'length', length: 'length' } } as const
const result21 = start(chart9, 'length').send('open').state
const result22 = start({ 'half full': { length: 'half full' }, 'high': { fill: 'half full', length: 'high' } }, 'half full').send('length').send('length', 'length').send('length').state
declare const first10: 'half full' | 'frozen'
const chart10 = { 'shut': { toString: 'shut', open: 'shut', go: 'half full' }, 'open': { open: 'half full' }, 'half full': {  } } as const
const chart11 = { 'high': { toString: 'high', fill: 'high' }, 'open': { go: 'high', fill: 'open' } } as const
const result23 = start({ 'shut': { length: 'high', go: 'shut' }, 'high': { length: 'high' }, 'low': { go: 'low' } }, first3).send('go', 'go', 'go', 'go').state
const result24 = start({ 'half full': { toString: 'open', open: 'shut' }, 'open': { open: 'half full', toString: 'open' }, 'shut': { open: 'shut', toString: 'half full' } }, 'half full').send().state
const chart12 = { 'high': { open: 'high' }, 'open': { open: 'open' }, 'low': { open: 'low', go: 'high' } } as const
const result25 = start(chart12, 'low').send('open', 'go').send('open').send('open').state
const result26 = start({ 'half full': { toString: 'length', fill: 'half full' }, 'length': { toString: 'open', fill: 'open' }, 'open': { toString: 'length' } }, 'length').send('toString', 'toString').state
declare const first11: 'half full' | 'open'
const result27 = start({ 'length': {  }, 'half full': { fill: 'length', open: 'half full' }, 'open': { length: 'half full', fill: 'length' } }, first11).send('fill').state
const chart13 = { 'high': { fill: 'length', open: 'length' }, 'length': { fill: 'length', toString: 'length', open: 'length' } } as const
const result28 = start(chart13, 'high').send('fill').send('open').send('fill').state
declare const first12: 'shut' | 'high'
const result29 = start({ 'high': { length: 'length', fill: 'length' }, 'shut': { length: 'high', fill: 'length' }, 'length': { fill: 'shut', length: 'high' } }, first12).send('fill').state
const chart14 = { 'high': { toString: 'length', open: 'half full', go: 'length' }, 'length': { open: 'half full', go: 'high' }, 'half full': { toString: 'length' } } as const
const result30 = start(chart14, 'length').send('go').state
const result31 = start({ 'length': { go: 'length', open: 'shut', length: 'shut' }, 'high': { go: 'high', open: 'shut' }, 'shut': { go: 'high', open: 'length', length: 'high' } }, first9).send('open').state
declare const first13: 'half full' | 'shut' | 'low'
const chart15 = { 'shut': { open: 'low', fill: 'low' }, 'half full': { length: 'shut', open: 'shut', fill: 'half full' }, 'low': { length: 'half full', open: 'low', fill: 'low' } } as const
const result32 = start(chart15, first13).send('fill', 'fill').state
const chart16 = { 'half full': { toString: 'low', go: 'half full', fill: 'shut' }, 'shut': { fill: 'half full', go: 'low', toString: 'shut' }, 'low': { toString: 'low', fill: 'low' } } as const
const result33 = start(chart16, first13).send('fill', 'toString').state
declare const first14: 'high' | 'half full'
const result34 = start({ 'half full': { toString: 'half full', length: 'half full' }, 'high': { toString: 'high', length: 'half full' } }, first14).send('length', 'length', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'toString', 'toString', 'toString', 'length', 'toString', 'length', 'toString', 'toString', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'length', 'toString', 'length', 'toString', 'length', 'toString', 'length', 'length', 'length', 'toString', 'length', 'length', 'length', 'toString', 'toString', 'toString', 'length', 'toString', 'length', 'toString', 'length', 'toString', 'length', 'toString', 'toString', 'toString', 'toString', 'length', 'length', 'toString', 'length', 'length', 'toString', 'toString', 'length', 'length', 'length', 'toString', 'length', 'toString', 'length', 'length', 'length', 'length', 'toString', 'length', 'toString', 'length').state

// @ts-expect-error 1
start({ 'length': {  }, 'high': { fill: 'length' } }, 'fill')
// @ts-expect-error 2
start({ 'open': {  }, 'shut': {  } }, 'shut').send('toString')
// @ts-expect-error 3
start({ 'open': { toString: 'open' }, 'low': {  } }, 'frozen')
// @ts-expect-error 4
start({ 'low': {  }, 'half full': {  } }, 'low').send('toString')
// @ts-expect-error 5
start({ 'high': { fill: 'shut', go: 'high' }, 'shut': {  } }, 'fill')
// @ts-expect-error 6
start({ 'shut': { go: 'high', length: 'Low' }, 'high': { length: 'shut' } }, 'high')
type Case7 = Expect<Equal<typeof result, 'low'>>
type Case8 = Expect<Equal<typeof result2, 'shut'>>
// @ts-expect-error 9
start(chart, 'open')
// @ts-expect-error 10
start({ 'length': { fill: 'open' }, 'open': { length: 'length', fill: 'open' } }, 'frozen')
// @ts-expect-error 11
start({ 'shut': { go: 'shut', open: 'shut' }, 'high': { open: 'Low', go: 'shut' } }, 'high')
// @ts-expect-error 12
start({ 'low': { go: 'low', open: 'shut', length: 'shut' }, 'shut': { go: 'low' } }, 'frozen')
type Case13 = Expect<Equal<typeof result3, 'low'>>
type Case14 = Expect<Equal<typeof result4, 'low'>>
// @ts-expect-error 15
start({ 'low': { go: 'low', toString: 'frozen' }, 'shut': { go: 'shut', toString: 'shut' } }, 'low')
// @ts-expect-error 16
start({ 'low': { toString: 'open', open: 'open', go: 'Low' }, 'open': { toString: 'open' } }, 'low')
// @ts-expect-error 17
start({ 'low': { go: 'length', length: 'frozen' }, 'length': { length: 'low', go: 'length' } }, 'length')
// @ts-expect-error 18
start({ 'low': {  }, 'length': { fill: 'length' } }, first).send('fill')
// @ts-expect-error 19
start({ 'half full': { open: 'half full', length: 'half full' }, 'low': { length: 'half full' } }, 'toString')
// @ts-expect-error 20
start({ 'open': { length: 'low', open: 'low' }, 'shut': {  }, 'low': { length: 'shut', open: 'fill' } }, 'open')
// @ts-expect-error 21
start({ 'open': { fill: 'open', go: 'open' }, 'length': { go: 'length' } }, 'length').send('go').send('fill', 'go')
// @ts-expect-error 22
start({ 'high': { go: 'high', toString: 'high' }, 'open': { go: 'open' } }, 'open').send('go', 'go').send('toString')
type Case23 = Expect<Equal<typeof result5, 'low'>>
type Case24 = Expect<Equal<typeof result6, 'open' | 'length'>>
// @ts-expect-error 25
start({ 'high': { length: 'low' }, 'low': { length: 'low', open: 'low' } }, 'low').send('toString', 'length', 'length', 'open')
type Case26 = Expect<Equal<typeof result7, 'open'>>
type Case27 = Expect<Equal<typeof result8, 'low'>>
// @ts-expect-error 28
start({ 'length': { fill: 'open', length: 'open' }, 'open': { fill: 'length' } }, 'length').send('length', 'fill', 'fill', 'length')
// @ts-expect-error 29
start({ 'low': { toString: 'low' }, 'shut': { toString: 'shut' } }, first3).send('fill', 'toString')
// @ts-expect-error 30
start({ 'length': { toString: 'length', fill: 'toString', length: 'shut' }, 'shut': { toString: 'length', length: 'length' } }, 'shut')
type Case31 = Expect<Equal<typeof result9, 'high'>>
// @ts-expect-error 32
start({ 'low': { fill: 'shut', toString: 'low' }, 'half full': { fill: 'shut', toString: 'low' }, 'shut': { fill: 'Low' } }, 'half full')
type Case33 = Expect<Equal<typeof result10, 'low'>>
type Case34 = Expect<Equal<typeof result11, 'high'>>
// @ts-expect-error 35
start({ 'high': { open: 'shut', fill: 'high' }, 'open': { open: 'high' }, 'shut': {  } }, first4)
type Case36 = Expect<Equal<typeof result12, 'shut'>>
type Case37 = Expect<Equal<typeof result13, 'low'>>
type Case38 = Expect<Equal<typeof result14, 'open'>>
// @ts-expect-error 39
start(chart3, 'half full')
type Case40 = Expect<Equal<typeof result15, 'shut'>>
// @ts-expect-error 41
start(chart5, first5).send('go')
type Case42 = Expect<Equal<typeof result16, 'low'>>
// @ts-expect-error 43
start({ 'open': { toString: 'open' }, 'high': { toString: 'high' } }, first6).send('toString', 'fill', 'toString', 'toString')
type Case44 = Expect<Equal<typeof result17, 'shut'>>
type Case45 = Expect<Equal<typeof result18, 'half full'>>
// @ts-expect-error 46
start(chart7, 'open')
// @ts-expect-error 47
start(chart8, first7).send('length')
// @ts-expect-error 48
start({ 'half full': { open: 'low', fill: 'half full' }, 'low': { fill: 'low', go: 'low', open: 'low' } }, first8).send('fill', 'go')
type Case49 = Expect<Equal<typeof result19, 'shut'>>
// @ts-expect-error 50
start({ 'length': { go: 'high', fill: 'length' }, 'high': { fill: 'high', open: 'length' } }, first9).send('fill', 'fill', 'fill', 'open')
type Case51 = Expect<Equal<typeof result20, 'half full'>>
type Case52 = Expect<Equal<typeof result21, 'length'>>
type Case53 = Expect<Equal<typeof result22, 'half full'>>
// @ts-expect-error 54
start(chart10, first10)
// @ts-expect-error 55
start(chart11, first6).send('fill').send('fill', 'toString')
type Case56 = Expect<Equal<typeof result23, 'low' | 'shut'>>
// @ts-expect-error 57
start({ 'length': { open: 'half full', length: 'low', go: 'length' }, 'low': { go: 'low' }, 'half full': { go: 'length', open: 'half full', length: 'half full' } }, 'low').send('go', 'go', 'length').send('go')
type Case58 = Expect<Equal<typeof result24, 'half full'>>
type Case59 = Expect<Equal<typeof result25, 'high'>>
type Case60 = Expect<Equal<typeof result26, 'length'>>
type Case61 = Expect<Equal<typeof result27, 'length'>>
type Case62 = Expect<Equal<typeof result28, 'length'>>
type Case63 = Expect<Equal<typeof result29, 'length'>>
type Case64 = Expect<Equal<typeof result30, 'high'>>
type Case65 = Expect<Equal<typeof result31, 'shut'>>
type Case66 = Expect<Equal<typeof result32, 'half full' | 'low'>>
type Case67 = Expect<Equal<typeof result33, 'shut' | 'low'>>
type Case68 = Expect<Equal<typeof result34, 'half full'>>
