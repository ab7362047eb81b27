import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

declare const raw: unique symbol

interface Mast {
  metres: number
  owner: string
}

export type Cases = {
  'keeps the properties of the given type': Expect<
    Equal<PickByType<{ site: string; celsius: number; hpa: number }, number>, { celsius: number; hpa: number }>
  >
  'keeps a narrower type as it is': Expect<
    Equal<PickByType<{ octas: 0 | 4 | 8; icy: boolean; at: Date }, number | object>, { octas: 0 | 4 | 8; at: Date }>
  >
  'drops a property that only partly fits': Expect<
    Equal<PickByType<{ gust: number | null; mph: number }, number>, { mph: number }>
  >
  'drops an optional property unless undefined is allowed': Expect<
    Equal<PickByType<{ snow?: number; rain: number }, number>, { rain: number }>
  >
  'keeps the modifiers of what stays': Expect<
    Equal<
      PickByType<{ snow?: number; readonly height: number; site: string }, number | undefined>,
      { snow?: number; readonly height: number }
    >
  >
  'gives one object for a union of types': Expect<
    Equal<
      PickByType<{ site: string; uv: number; wind: string | number; at: Date }, string | number>,
      { site: string; uv: number; wind: string | number }
    >
  >
  'keeps number and symbol keys': Expect<
    Equal<PickByType<{ 12: number; [raw]: number; unit: string }, number>, { 12: number; [raw]: number }>
  >
  'gives an empty object when nothing fits': Expect<Equal<PickByType<{ site: string }, number>, {}>>
  'accepts an interface': Expect<Equal<PickByType<Mast, number>, { metres: number }>>
  'keeps a property of type never': Expect<
    Equal<PickByType<{ retired: never; site: string }, number>, { retired: never }>
  >
}
