import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

declare const accession: unique symbol

export type Cases = {
  'removes the suffix': Expect<Equal<BaseKeys<{ title_en: string }, 'en'>, 'title'>>
  'gathers the fields found in any of the locales': Expect<
    Equal<BaseKeys<{ title_en: string; title_cy: string; label_cy: string[] }, 'en' | 'cy'>, 'title' | 'label'>
  >
  'leaves out keys with no suffix or another one': Expect<
    Equal<BaseKeys<{ id: number; room_no: number; label_fr: string; title_en: string }, 'en'>, 'title'>
  >
  'keeps underscores inside the base key': Expect<Equal<BaseKeys<{ wall_text_en: string }, 'en'>, 'wall_text'>>
  'removes a locale with an underscore': Expect<Equal<BaseKeys<{ title_pt_BR: string }, 'en' | 'pt_BR'>, 'title'>>
  'needs an underscore before the locale': Expect<
    Equal<BaseKeys<{ specimen: string; 'label-en': string }, 'en'>, never>
  >
  'needs the suffix at the very end': Expect<Equal<BaseKeys<{ audio_en_url: string }, 'en'>, never>>
  'removes only one suffix': Expect<Equal<BaseKeys<{ hint_cy_en: string }, 'en' | 'cy'>, 'hint_cy'>>
  'counts an optional key': Expect<Equal<BaseKeys<{ title_en: string; note_en?: string }, 'en'>, 'title' | 'note'>>
  'leaves out number and symbol keys': Expect<
    Equal<BaseKeys<{ 1: string; [accession]: string; maker_cy: string }, 'cy'>, 'maker'>
  >
}
