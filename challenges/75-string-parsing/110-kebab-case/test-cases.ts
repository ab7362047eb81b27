import type { Equal, Expect } from '@type-challenges/utils'
import type { KebabCase } from './template'

export type Cases = {
  'converts camel case': Expect<Equal<KebabCase<'seekBarThumb'>, 'seek-bar-thumb'>>
  'puts no hyphen before a first capital': Expect<Equal<KebabCase<'PlayButton'>, 'play-button'>>
  'keeps an acronym together': Expect<Equal<KebabCase<'APIKey'>, 'api-key'>>
  'keeps an acronym at the end together': Expect<Equal<KebabCase<'posterURL'>, 'poster-url'>>
  'turns other separators into hyphens': Expect<Equal<KebabCase<'FULL_SCREEN mode'>, 'full-screen-mode'>>
  'keeps digits with the word before': Expect<Equal<KebabCase<'MP3Track2'>, 'mp3-track2'>>
  'gives one hyphen for a separator and a capital': Expect<Equal<KebabCase<'Volume_Slider'>, 'volume-slider'>>
  'drops repeated and outer separators': Expect<Equal<KebabCase<'__mute--all '>, 'mute-all'>>
  'leaves kebab case alone': Expect<Equal<KebabCase<'skip-10'>, 'skip-10'>>
  'leaves the empty string empty': Expect<Equal<KebabCase<''>, ''>>
  'starts an acronym after a digit': Expect<Equal<KebabCase<'top10UK1999HD'>, 'top10-uk1999-hd'>>
}
