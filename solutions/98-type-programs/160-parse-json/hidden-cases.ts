import type { Equal, Expect } from '@type-challenges/utils'
import type { ParseJson } from './template'

type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`
type TenOf<T> = [T, T, T, T, T, T, T, T, T, T]

export type Cases = {
  'reads false alone': Expect<Equal<ParseJson<'false'>, false>>
  'reads an empty string': Expect<Equal<ParseJson<'""'>, ''>>
  'reads the other escapes': Expect<Equal<ParseJson<'"\\/\\b\\f\\r\\t"'>, '/\b\f\r\t'>>
  'ends a string after an escaped backslash': Expect<Equal<ParseJson<'["C:\\\\","\\\\n"]'>, ['C:\\', '\\n']>>
  'keeps spaces inside strings and escapes in keys': Expect<Equal<ParseJson<'{" a\\tb ":" 1 "}'>, { ' a\tb ': ' 1 ' }>>
  'reads every digit': Expect<Equal<ParseJson<'[1234567890,0.25]'>, [1234567890, 0.25]>>
  'ends a number at any white space': Expect<Equal<ParseJson<'[1\n,2\t,3\r,{ }]'>, [1, 2, 3, {}]>>
  'keeps a key of an inner object apart': Expect<
    Equal<ParseJson<'{"id":1,"mast":{"id":null}}'>, { id: 1; mast: { id: null } }>
  >
  'refuses a plus sign': Expect<Equal<ParseJson<'+1'>, never>>
  'refuses a fraction with no whole part': Expect<Equal<ParseJson<'[.5]'>, never>>
  'refuses a point with no fraction': Expect<Equal<ParseJson<'1.'>, never>>
  'refuses a word that only starts well': Expect<Equal<ParseJson<'nullable'>, never>>
  'refuses an unclosed string': Expect<Equal<ParseJson<'"fog\\"'>, never>>
  'refuses an unclosed array': Expect<Equal<ParseJson<'[1,2'>, never>>
  'refuses a missing comma': Expect<Equal<ParseJson<'[1 2]'>, never>>
  'refuses a leading comma': Expect<Equal<ParseJson<'[,1]'>, never>>
  'refuses the wrong closing bracket': Expect<Equal<ParseJson<'{"a":1]'>, never>>
  'refuses a key with no quotes': Expect<Equal<ParseJson<'{temp:4}'>, never>>
  'refuses a number as a key': Expect<Equal<ParseJson<'{1:4}'>, never>>
  'refuses a missing colon': Expect<Equal<ParseJson<'{"temp" 4}'>, never>>
  'refuses a missing value': Expect<Equal<ParseJson<'{"temp":}'>, never>>
  'refuses a trailing comma in an object': Expect<Equal<ParseJson<'{"temp":4,}'>, never>>
  'refuses a bad value that a later key would replace': Expect<Equal<ParseJson<'{"a":01,"a":1}'>, never>>
  'reads a string of 200 characters': Expect<Equal<ParseJson<`"${Ten<Ten<'ab'>>}"`>, Ten<Ten<'ab'>>>>
  'reads an array of 61 items': Expect<
    Equal<
      ParseJson<`[${Ten<'0,0,0,0,0,0,'>}1]`>,
      [...TenOf<0>, ...TenOf<0>, ...TenOf<0>, ...TenOf<0>, ...TenOf<0>, ...TenOf<0>, 1]
    >
  >
  'skips white space after a word and after an empty object': Expect<
    Equal<ParseJson<'[null , {} , true ]'>, [null, {}, true]>
  >
  'refuses an unclosed object': Expect<Equal<ParseJson<'{"temp":4'>, never>>
}
