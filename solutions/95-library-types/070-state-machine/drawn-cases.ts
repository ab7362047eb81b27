// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c12996ad137b
import type { Equal, Expect } from '@type-challenges/utils'
import { start } from './template'

const result = start({ 'open': {  }, 'low': { fill: 'low' } }, 'open').send().state
const result2 = start({ 'shut': {  }, 'open': { go: 'open' } }, 'shut').send().state
const result3 = start({ 'length': {  }, 'high': { go: 'high' } }, 'length').send().state
const result4 = start({ 'low': { go: 'low' }, 'open': {  } }, 'low').send('go', 'go').state
const result5 = start({ 'half full': { toString: 'low' }, 'low': {  } }, 'low').send().state
declare const first: 'open' | 'length'
const result6 = start({ 'high': { fill: 'low', toString: 'high' }, 'low': {  } }, 'high').send().state
const chart = { 'high': {  }, 'length': { go: 'high', toString: 'length', open: 'high' } } as const
const result7 = start({ 'length': { length: 'shut', go: 'length' }, 'shut': { go: 'shut' } }, 'length').send().state
const result8 = start({ 'shut': {  }, 'high': {  }, 'open': { open: 'high', length: 'open' } }, 'shut').send().state
const chart2 = { 'shut': { go: 'shut', open: 'length' }, 'length': { open: 'Low', go: 'low' }, 'low': {  } } as const
const result9 = start({ 'half full': { go: 'shut' }, 'shut': { go: 'half full' } }, 'shut').send('go', 'go').send('go').state
const result10 = start({ 'shut': { toString: 'high' }, 'high': { length: 'shut' } }, 'shut').send('toString').send('length').state
declare const first2: 'half full' | 'high'
const chart3 = { 'half full': { go: 'high' }, 'high': { fill: 'frozen' } } as const
const result11 = start({ 'shut': { toString: 'open', go: 'open' }, 'open': { go: 'open', length: 'shut' } }, 'open').send('go').state
const chart4 = { 'open': { open: 'high', length: 'open', fill: 'high' }, 'high': { open: 'high', length: 'frozen' } } as const
declare const first3: 'half full' | 'shut' | 'high'
const chart5 = { 'shut': { go: 'shut', toString: 'shut' }, 'half full': {  } } as const
const result12 = start(chart5, 'half full').send().state
const result13 = start({ 'length': {  }, 'half full': { open: 'length' }, 'low': { open: 'half full', go: 'half full' } }, 'low').send().state
const chart6 = { 'open': { length: 'open', go: 'open' }, 'high': {  } } as const
const result14 = start(chart6, 'open').send('go', 'length').state
declare const first4: 'low' | 'shut'
declare const first5: 'high' | 'half full'
const result15 = start({ 'half full': { go: 'high', toString: 'high' }, 'high': {  } }, first5).send().state
declare const first6: 'shut' | 'open'
const chart7 = { 'shut': { length: 'open' }, 'open': { length: 'shut' } } as const
const chart8 = { 'high': { open: 'high', length: 'shut' }, 'shut': { length: 'shut' } } as const
const chart9 = { 'high': { open: 'shut', toString: 'high', length: 'shut' }, 'shut': {  } } as const
const result16 = start(chart9, 'shut').send().state
const result17 = start({ 'low': {  }, 'length': { length: 'low' }, 'shut': { toString: 'shut' } }, first4).send().state
const result18 = start({ 'low': { length: 'low', fill: 'low' }, 'open': { fill: 'low', length: 'open' } }, 'low').send('length', 'fill', 'fill', 'fill').state
declare const first7: 'length' | 'shut'
const result19 = start({ 'length': { go: 'length', length: 'shut' }, 'shut': { go: 'shut' } }, first7).send('go', 'go').state
const chart10 = { 'shut': { open: 'shut', toString: 'open' }, 'open': { open: 'shut', toString: 'open', go: 'open' } } as const
const chart11 = { 'length': { open: 'length', toString: 'open', length: 'open' }, 'open': { length: 'length', open: 'length', toString: 'open' } } as const
const chart12 = { 'shut': { toString: 'shut', fill: 'shut' }, 'length': { toString: 'shut', fill: 'length' } } as const
const result20 = start(chart12, 'shut').send().state
declare const first8: 'length' | 'open'
declare const first9: 'shut' | 'half full'
const result21 = start({ 'low': { open: 'half full', go: 'low', fill: 'low' }, 'half full': { open: 'half full', go: 'low', fill: 'low' } }, 'half full').send('fill').state
declare const first10: 'low' | 'open'
const result22 = start({ 'open': { length: 'open' }, 'low': { length: 'low' } }, first10).send('length', 'length', 'length', 'length').state
const result23 = start({ 'open': {  }, 'half full': { fill: 'high' }, 'high': { go: 'open', fill: 'high' } }, first5).send('fill').state
const chart13 = { 'open': { fill: 'open', open: 'half full' }, 'half full': { fill: 'open', open: 'half full' } } as const
const result24 = start(chart13, 'half full').send('fill').state
declare const first11: 'high' | 'low'
const chart14 = { 'high': { go: 'high' }, 'low': { toString: 'low', go: 'half full' }, 'half full': { go: 'Low', toString: 'high' } } as const
declare const first12: 'open' | 'shut'
const result25 = start({ 'length': { length: 'open' }, 'open': { length: 'open', fill: 'shut' }, 'shut': { length: 'length' } }, first12).send().state
const result26 = start({ 'high': { toString: 'high', go: 'high' }, 'length': { go: 'high', open: 'high', toString: 'length' } }, 'high').send('go', 'toString', 'toString', 'toString').state
const result27 = start({ 'low': { length: 'length', open: 'length' }, 'length': { length: 'low', toString: 'length', open: 'low' } }, 'length').send('toString').send('open', 'length').state
declare const first13: 'open' | 'high'
const chart15 = { 'high': { fill: 'low' }, 'open': { open: 'low' }, 'low': { fill: 'low', open: 'high' } } as const
const result28 = start(chart15, first13).send().state
declare const first14: 'half full' | 'length'
const chart16 = { 'length': { open: 'length', fill: 'length' }, 'half full': { toString: 'half full' } } as const
const result29 = start(chart16, first14).send().state
const result30 = start({ 'low': { toString: 'low', fill: 'shut', open: 'open' }, 'shut': { fill: 'low', toString: 'open', open: 'shut' }, 'open': { fill: 'shut', open: 'shut', toString: 'low' } }, 'open').send('open').state
const chart17 = { 'open': { open: 'high' }, 'high': { open: 'high', toString: 'length' }, 'length': { toString: 'high', open: 'open' } } as const
const result31 = start(chart17, 'high').send('toString').send('toString', 'open').state
const chart18 = { 'half full': { toString: 'low', fill: 'half full' }, 'low': { fill: 'half full' }, 'open': { toString: 'half full', fill: 'open' } } as const
const result32 = start(chart18, 'open').send('fill', 'fill').send('fill', 'fill').state
declare const first15: 'high' | 'low' | 'open'
const chart19 = { 'low': { length: 'low', go: 'low' }, 'high': { go: 'low', length: 'open' }, 'open': { go: 'low', length: 'open' } } as const
const result33 = start(chart19, first15).send('length', 'go').state
const result34 = start({ 'half full': { toString: 'length', length: 'length' }, 'shut': { toString: 'half full', length: 'shut' }, 'length': { toString: 'shut', length: 'shut' } }, first9).send('toString', 'toString', 'toString', 'length', 'toString', 'length', 'length', 'length', 'length', 'length', 'length', 'toString', 'toString', 'length', 'length', 'toString', 'length', 'toString', 'toString', 'toString', 'toString', 'length', 'length', 'length', 'toString', 'length', 'length', 'toString', 'length', 'length', 'length', 'length', 'toString', 'toString', 'toString', 'length', 'toString', 'toString', 'length', 'length', 'toString', 'toString', 'toString', 'length', 'length', 'toString', 'toString', 'length', 'length', 'length', 'toString', 'toString', 'toString', 'length', 'length', 'length', 'toString', 'length', 'toString', 'length', 'length', 'toString', 'toString', 'length', 'length', 'length', 'length', 'length', 'length', 'toString').state

// @ts-expect-error 1
start({ 'open': {  }, 'length': {  } }, 'fill')
// @ts-expect-error 2
start({ 'high': { fill: 'high' }, 'open': {  } }, 'fill')
// @ts-expect-error 3
start({ 'high': {  }, 'low': {  } }, 'high').send('length')
// @ts-expect-error 4
start({ 'low': { open: 'low' }, 'open': {  } }, 'toString')
// @ts-expect-error 5
start({ 'open': {  }, 'high': { length: 'high', go: 'frozen' } }, 'high')
// @ts-expect-error 6
start({ 'low': { go: 'low', open: 'low' }, 'open': { go: 'low' } }, 'frozen')
// @ts-expect-error 7
start({ 'open': { go: 'shut' }, 'shut': { open: 'open', go: 'Low' } }, 'shut')
// @ts-expect-error 8
start({ 'half full': {  }, 'open': { length: 'open', fill: 'open' } }, 'frozen')
// @ts-expect-error 9
start({ 'shut': { toString: 'shut', fill: 'fill' }, 'open': { fill: 'open' } }, 'shut')
type Case10 = Expect<Equal<typeof result, 'open'>>
type Case11 = Expect<Equal<typeof result2, 'shut'>>
// @ts-expect-error 12
start({ 'length': {  }, 'shut': { length: 'length', open: 'shut', toString: 'toString' } }, 'shut')
type Case13 = Expect<Equal<typeof result3, 'length'>>
// @ts-expect-error 14
start({ 'high': { length: 'high' }, 'low': { go: 'high', fill: 'high' } }, 'high').send('length', 'go')
type Case15 = Expect<Equal<typeof result4, 'low'>>
type Case16 = Expect<Equal<typeof result5, 'low'>>
// @ts-expect-error 17
start({ 'open': { toString: 'Low', length: 'high' }, 'high': {  }, 'length': { length: 'open' } }, 'high')
// @ts-expect-error 18
start({ 'high': { open: 'high' }, 'length': { fill: 'low' }, 'low': { go: 'length', open: 'Low' } }, 'length')
// @ts-expect-error 19
start({ 'length': { toString: 'open' }, 'open': {  } }, first).send('open')
// @ts-expect-error 20
start({ 'high': { go: 'open', open: 'high' }, 'open': { open: 'high' } }, 'open').send('go', 'open', 'go', 'open')
type Case21 = Expect<Equal<typeof result6, 'high'>>
// @ts-expect-error 22
start(chart, 'fill')
type Case23 = Expect<Equal<typeof result7, 'length'>>
type Case24 = Expect<Equal<typeof result8, 'shut'>>
// @ts-expect-error 25
start({ 'low': {  }, 'length': { toString: 'Low', fill: 'low' }, 'high': { fill: 'high', go: 'length', toString: 'low' } }, 'low')
// @ts-expect-error 26
start({ 'half full': { toString: 'half full' }, 'low': { fill: 'half full', toString: 'half full' } }, 'low').send('toString', 'fill')
// @ts-expect-error 27
start(chart2, 'low')
type Case28 = Expect<Equal<typeof result9, 'half full'>>
type Case29 = Expect<Equal<typeof result10, 'shut'>>
// @ts-expect-error 30
start(chart3, first2)
type Case31 = Expect<Equal<typeof result11, 'open'>>
// @ts-expect-error 32
start(chart4, 'open')
// @ts-expect-error 33
start({ 'half full': { toString: 'length', fill: 'half full' }, 'length': { fill: 'low' }, 'low': { toString: 'low', fill: 'Low' } }, 'half full')
// @ts-expect-error 34
start({ 'shut': { open: 'half full' }, 'high': { toString: 'frozen' }, 'half full': {  } }, first3)
type Case35 = Expect<Equal<typeof result12, 'half full'>>
type Case36 = Expect<Equal<typeof result13, 'low'>>
type Case37 = Expect<Equal<typeof result14, 'open'>>
// @ts-expect-error 38
start({ 'half full': { toString: 'low', go: 'half full', fill: 'low' }, 'shut': {  }, 'low': { fill: 'half full', go: 'low', toString: 'low' } }, 'toString')
// @ts-expect-error 39
start({ 'low': { fill: 'shut' }, 'shut': { fill: 'low', open: 'shut' } }, first4).send('fill', 'fill', 'open').send('fill')
type Case40 = Expect<Equal<typeof result15, 'high' | 'half full'>>
// @ts-expect-error 41
start(chart7, first6).send('length', 'fill')
// @ts-expect-error 42
start(chart8, 'high').send('open').send('length', 'length', 'fill')
type Case43 = Expect<Equal<typeof result16, 'shut'>>
// @ts-expect-error 44
start({ 'open': { open: 'open', go: 'half full' }, 'low': { open: 'half full' }, 'half full': { fill: 'open' } }, 'half full').send('fill').send('fill').send('open')
type Case45 = Expect<Equal<typeof result17, 'low' | 'shut'>>
type Case46 = Expect<Equal<typeof result18, 'low'>>
// @ts-expect-error 47
start({ 'half full': { fill: 'half full' }, 'high': { fill: 'high', length: 'high' } }, first2).send('length').send('fill', 'fill')
type Case48 = Expect<Equal<typeof result19, 'length' | 'shut'>>
// @ts-expect-error 49
start(chart10, 'open').send('go', 'open').send('go')
// @ts-expect-error 50
start(chart11, 'toString')
type Case51 = Expect<Equal<typeof result20, 'shut'>>
// @ts-expect-error 52
start({ 'length': { length: 'length', open: 'length' }, 'open': { open: 'open', length: 'length', go: 'length' } }, first8).send('open', 'go')
// @ts-expect-error 53
start({ 'shut': { go: 'half full', open: 'half full', fill: 'shut' }, 'half full': { go: 'shut' } }, first9).send('fill', 'go', 'go', 'go')
type Case54 = Expect<Equal<typeof result21, 'low'>>
type Case55 = Expect<Equal<typeof result22, 'low' | 'open'>>
type Case56 = Expect<Equal<typeof result23, 'high'>>
type Case57 = Expect<Equal<typeof result24, 'open'>>
// @ts-expect-error 58
start(chart14, first11)
type Case59 = Expect<Equal<typeof result25, 'open' | 'shut'>>
type Case60 = Expect<Equal<typeof result26, 'high'>>
type Case61 = Expect<Equal<typeof result27, 'length'>>
type Case62 = Expect<Equal<typeof result28, 'open' | 'high'>>
type Case63 = Expect<Equal<typeof result29, 'half full' | 'length'>>
type Case64 = Expect<Equal<typeof result30, 'shut'>>
type Case65 = Expect<Equal<typeof result31, 'high'>>
// @ts-expect-error 66
start({ low: { go: 'low' }, high: { fill: 'low' } }, 'low').send('go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'go', 'fill')
type Case67 = Expect<Equal<typeof result32, 'open'>>
type Case68 = Expect<Equal<typeof result33, 'low'>>
type Case69 = Expect<Equal<typeof result34, 'half full'>>
