import type { Generate } from 'typedrill'

/** Each with whether it allows text, and whether it allows bytes. */
const OPTIONS = [
  ['{ text: true }', true, false],
  ['{ readonly text: true }', true, false],
  ['{ text: false }', false, true],
  ['{ text?: false }', false, true],
  ['{ text: undefined }', false, true],
  ['{ text: false | undefined }', false, true],
  ['undefined', false, true],
  ['{ text: boolean }', true, true],
  ['{ text?: true }', true, true],
  ['{ text?: boolean }', true, true],
  ['{ text: true | undefined }', true, true],
] as const
const WRONG = ['', "'a', { text: 1 }", "'a', { text: 'true' }", "'a', { text: null }", "'a', { txt: false }", "'a', { Text: true }"]
const WRITTEN = ['', ', undefined', ', {}', ', { text: false }', ', { text: undefined }', ', { text: true }']

export const generate: Generate = ({ pick, some, union, given, feature, each }) => {
  const kind = pick(['variable', 'variable', 'variable', 'written', 'wrong options', 'wrong path'])
  if (kind === 'wrong options') return { use: `read(${each(WRONG)})`, refused: true }
  if (kind === 'wrong path') return { use: `read(${pick(['1', 'undefined', 'null'])}${pick([...WRITTEN, ', { text: 1 > 0 }'])})`, refused: true }
  if (kind === 'written') {
    const options = pick(WRITTEN)
    feature(`written${options}`)
    return { call: `read('a'${options})`, expected: options.includes('true') ? 'string' : 'ArrayBuffer' }
  }
  const members = some(OPTIONS, 1, 2)
  const type = union(members.map(([source]) => source))
  if (members.length === 1 || type.endsWith('| undefined')) feature(type)
  const expected = members.flatMap(([, text, bytes]) => [...(text ? ['string'] : []), ...(bytes ? ['ArrayBuffer'] : [])])
  return { call: `read('a', ${given(`declare const options: ${type}`)})`, expected: union(expected) }
}
