import type { Generate } from 'typedrill'
import { deepGenerator } from '../deep-types.ts'

export const generate: Generate = deepGenerator({
  name: 'DeepReadonly',
  change: (property) => ({ ...property, readonly: true }),
  isReadonly: () => true,
  containers: ['table'],
  leaves: [],
  tuples: [
    { before: '[]', after: 'readonly []' },
    { before: 'readonly [7, { a: 7 }]', after: 'readonly [7, { readonly a: 7 }]' },
    { before: '[7, { a: [7] }]', after: 'readonly [7, { readonly a: readonly [7] }]' },
    { before: '[...{ a: 7 }[], string]', after: 'readonly [...{ readonly a: 7 }[], string]' },
    { before: '[1, ...2[], 3[]]', after: 'readonly [1, ...2[], readonly 3[]]' },
    { before: '[1?, ...2[]]', after: 'readonly [1?, ...2[]]' },
    { before: 'readonly [({ a: 7 } | null)?]', after: 'readonly [({ readonly a: 7 } | null)?]' },
    { before: '[undefined, unknown, () => void]', after: 'readonly [undefined, unknown, () => void]' },
    { before: '[1, 2][] | [3]', after: 'readonly (readonly [1, 2])[] | readonly [3]' },
  ],
})
