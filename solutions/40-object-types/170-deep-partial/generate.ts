import type { Generate } from 'typedrill'
import { deepGenerator } from '../deep-types.ts'

export const generate: Generate = deepGenerator({
  name: 'DeepPartial',
  change: (property) => ({ ...property, optional: true }),
  isReadonly: (wasReadonly) => wasReadonly,
  containers: [],
  leaves: ['Date'],
  tuples: [
    { before: '[]', after: '[]' },
    { before: '[{ a?: { b: 7 }[] }]', after: '[{ a?: { b?: 7 }[] }]' },
    { before: '[7, { a: [7] }]', after: '[7, { a?: [7] }]' },
    { before: '[...{ a: 7 }[], string]', after: '[...{ a?: 7 }[], string]' },
    { before: 'readonly [1, ...2[], { a: 7 }]', after: 'readonly [1, ...2[], { a?: 7 }]' },
    { before: '[1?, ...2[]]', after: '[1?, ...2[]]' },
    { before: 'readonly [({ a: 7 } | null)?]', after: 'readonly [({ a?: 7 } | null)?]' },
    { before: '[undefined, unknown, Date]', after: '[undefined, unknown, Date]' },
    { before: '[1, 2][] | [{ a: 7 }]', after: '[1, 2][] | [{ a?: 7 }]' },
  ],
})
