import type { Equal, Expect } from '@type-challenges/utils'
import { type ReadOptions, read } from './template'

const asText = { text: true } as const
declare const binary: { text?: false } | undefined
declare const choice: { text: true } | { text: false }
declare const anything: ReadOptions | undefined

const contents = read('toc.xml', asText)
const skipped = read('plate.jpg', undefined)
const unset = read('plate.jpg', { text: undefined })
const audio = read('reading.mp3', binary)
const chosen = read('notes', choice)
const wrapped = read('notes', anything)

export type Cases = {
  'gives a string for readonly options': Expect<Equal<typeof contents, string>>
  'gives bytes for undefined options': Expect<Equal<typeof skipped, ArrayBuffer>>
  'gives bytes when text is undefined': Expect<Equal<typeof unset, ArrayBuffer>>
  'gives bytes when text is false or absent': Expect<Equal<typeof audio, ArrayBuffer>>
  'gives either for a union of options': Expect<Equal<typeof chosen, string | ArrayBuffer>>
  'gives either for the options of a wrapper': Expect<Equal<typeof wrapped, string | ArrayBuffer>>
}

// @ts-expect-error refuses a bare boolean as the options
read('toc.xml', true)

// @ts-expect-error refuses null as the text option
read('toc.xml', { text: null })

// @ts-expect-error refuses a number as the path of a picture
read(7)

// @ts-expect-error refuses a call with no path
read()
