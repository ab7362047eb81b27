import type { Equal, Expect } from '@type-challenges/utils'
import type { ParseJson } from './template'

export type Cases = {
  'reads true': Expect<Equal<ParseJson<'true'>, true>>
  'reads null': Expect<Equal<ParseJson<'null'>, null>>
  'reads a negative fraction': Expect<Equal<ParseJson<'-3.5'>, -3.5>>
  'refuses a leading zero': Expect<Equal<ParseJson<'07'>, never>>
  'reads a string with punctuation in it': Expect<Equal<ParseJson<'"rain, [heavy]: {2}"'>, 'rain, [heavy]: {2}'>>
  'reads escapes': Expect<Equal<ParseJson<'"\\"Gale\\"\\n8\\\\9"'>, '"Gale"\n8\\9'>>
  'refuses an unknown escape': Expect<Equal<ParseJson<'"\\q"'>, never>>
  'refuses text after the value': Expect<Equal<ParseJson<'12 13'>, never>>
  'refuses an empty text': Expect<Equal<ParseJson<''>, never>>
  'reads an array': Expect<Equal<ParseJson<'[12,"NW",false]'>, [12, 'NW', false]>>
  'reads arrays inside arrays': Expect<Equal<ParseJson<'[[1,2],[],[[3]]]'>, [[1, 2], [], [[3]]]>>
  'refuses a trailing comma in an array': Expect<Equal<ParseJson<'[1,]'>, never>>
  'reads an empty object': Expect<Equal<ParseJson<'{}'>, {}>>
  'reads an object as one flat type': Expect<Equal<ParseJson<'{"temp":4,"sky":"clear"}'>, { temp: 4; sky: 'clear' }>>
  'lets the last of two equal keys win': Expect<
    Equal<ParseJson<'{"temp":4,"dry":true,"temp":"n/a"}'>, { temp: 'n/a'; dry: true }>
  >
  'skips white space': Expect<
    Equal<ParseJson<' {\r\n\t"gusts" : [ 30 , 41 ] ,\n"hail" : [ ] } '>, { gusts: [30, 41]; hail: [] }>
  >
  'refuses the whole text for an error deep inside': Expect<Equal<ParseJson<'{"mast":{"wind":[1,nul]}}'>, never>>
  'nests six deep': Expect<Equal<ParseJson<'{"a":[{"b":[{"c":[0]}]}]}'>, { a: [{ b: [{ c: [0] }] }] }>>
}
