import type { Equal, Expect } from '@type-challenges/utils'
import { type ReadOptions, read } from './template'

declare const isChapter: boolean
declare const passedOn: ReadOptions
declare const perhaps: { text?: true }
declare const ifChapter: { text: true } | undefined

const chapter = read('one.html', { text: true })
const font = read('serif.woff', { text: false })
const cover = read('cover.png')
const map = read('map.png', {})
const entry = read('entry', { text: isChapter })
const forwarded = read('entry', passedOn)
const optional = read('entry', perhaps)
const unsure = read('entry', ifChapter)

export type Cases = {
  'gives a string for text': Expect<Equal<typeof chapter, string>>
  'gives bytes when text is false': Expect<Equal<typeof font, ArrayBuffer>>
  'gives bytes with no options': Expect<Equal<typeof cover, ArrayBuffer>>
  'gives bytes for empty options': Expect<Equal<typeof map, ArrayBuffer>>
  'gives either for a boolean': Expect<Equal<typeof entry, string | ArrayBuffer>>
  'gives either for options that were passed on': Expect<Equal<typeof forwarded, string | ArrayBuffer>>
  'gives either for an optional true': Expect<Equal<typeof optional, string | ArrayBuffer>>
  'gives either for options that may be undefined': Expect<Equal<typeof unsure, string | ArrayBuffer>>
}

// @ts-expect-error refuses a text option that is not a boolean
read('one.html', { text: 'utf-8' })

// @ts-expect-error refuses a misspelled option
read('one.html', { txt: true })

// @ts-expect-error refuses a number as a path
read(1, { text: true })
