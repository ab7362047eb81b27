import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ParseQuery } from './template'

export type Cases = {
  'parses one pair': Expect<Equal<Debug<ParseQuery<'county=kent'>>, { county: 'kent' }>>
  'parses several pairs and keeps numbers as text': Expect<
    Equal<Debug<ParseQuery<'pitch=tent&nights=2&adults=4'>>, { pitch: 'tent'; nights: '2'; adults: '4' }>
  >
  'drops a leading question mark': Expect<Equal<Debug<ParseQuery<'?near=coast'>>, { near: 'coast' }>>
  'keeps a later question mark': Expect<Equal<Debug<ParseQuery<'ask=fires?&page=1'>>, { ask: 'fires?'; page: '1' }>>
  'gives the empty string to a key without a value': Expect<
    Equal<Debug<ParseQuery<'dogs&view=lake&note='>>, { dogs: ''; view: 'lake'; note: '' }>
  >
  'cuts a pair at its first equals sign': Expect<Equal<Debug<ParseQuery<'filter=stars=5'>>, { filter: 'stars=5' }>>
  'lets the last value of a repeated key win': Expect<
    Equal<Debug<ParseQuery<'sort=price&page=2&sort=name'>>, { sort: 'name'; page: '2' }>
  >
  'skips empty pairs': Expect<Equal<Debug<ParseQuery<'&showers=hot&&shop=yes&'>>, { showers: 'hot'; shop: 'yes' }>>
  'gives an empty object for the empty string': Expect<Equal<Debug<ParseQuery<''>>, {}>>
  'drops only one leading question mark': Expect<Equal<Debug<ParseQuery<'??pool=no'>>, { '?pool': 'no' }>>
  'keeps a key that is part of a later one': Expect<
    Equal<Debug<ParseQuery<'page=1&pagesize=20'>>, { page: '1'; pagesize: '20' }>
  >
}
