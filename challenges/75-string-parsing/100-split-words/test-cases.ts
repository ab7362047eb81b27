import type { Equal, Expect } from '@type-challenges/utils'
import type { Words } from './template'

export type Cases = {
  'splits at each kind of separator': Expect<Equal<Words<'read-only file_name'>, ['read', 'only', 'file', 'name']>>
  'splits before a capital that follows a small letter': Expect<Equal<Words<'openNewTab'>, ['open', 'New', 'Tab']>>
  'ends an acronym before the capital of the next word': Expect<Equal<Words<'APIKey'>, ['API', 'Key']>>
  'keeps an acronym at the end whole': Expect<Equal<Words<'toJSON'>, ['to', 'JSON']>>
  'keeps words in capitals whole': Expect<Equal<Words<'END_OF_FILE'>, ['END', 'OF', 'FILE']>>
  'keeps digits with the word before': Expect<Equal<Words<'SHA256Sum'>, ['SHA256', 'Sum']>>
  'carries a word on after its digits': Expect<Equal<Words<'i18nLoader'>, ['i18n', 'Loader']>>
  'starts a word at any capital after a digit': Expect<
    Equal<Words<'x509PEM win10SDK'>, ['x509', 'PEM', 'win10', 'SDK']>
  >
  'lets a separator part digits from the word before': Expect<Equal<Words<'level_2'>, ['level', '2']>>
  'gives no empty words': Expect<Equal<Words<'__Dir--name '>, ['Dir', 'name']>>
  'gives no words for the empty string': Expect<Equal<Words<''>, []>>
}
