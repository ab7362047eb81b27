import type { Generate } from 'typedrill'
import { deepGenerator } from '../deep-types.ts'

export const generate: Generate = deepGenerator({
  name: 'DeepMutable',
  change: (property) => ({ ...property, readonly: false }),
  mostly: 'readonly',
  isReadonly: () => false,
  containers: ['table', 'map', 'set'],
  leaves: ['Date'],
  tuples: [
    { before: 'readonly []', after: '[]' },
    { before: '[7, { readonly a: readonly [7] }]', after: '[7, { a: [7] }]' },
    { before: 'readonly [...{ readonly a: 7 }[], string]', after: '[...{ a: 7 }[], string]' },
    { before: 'readonly [1, ...2[], readonly 3[]]', after: '[1, ...2[], 3[]]' },
    { before: 'readonly [1?, ...2[]]', after: '[1?, ...2[]]' },
    { before: 'readonly [(ReadonlySet<7> | null)?]', after: '[(Set<7> | null)?]' },
    { before: 'readonly [undefined, unknown, Date]', after: '[undefined, unknown, Date]' },
    { before: 'readonly (readonly [1, 2])[] | readonly [3]', after: '[1, 2][] | [3]' },
  ],
})
