import type { Generate } from 'typedrill'
import { deepGenerator } from '../deep-types.ts'

const present = (type: string): string => (/undefined/.test(type) ? `Exclude<${type}, undefined>` : type)

export const generate: Generate = deepGenerator({
  name: 'DeepRequired',
  change: (property) => (property.optional ? { ...property, optional: false, type: present(property.type) } : property),
  mostly: 'optional',
  isReadonly: (wasReadonly) => wasReadonly,
  containers: [],
  leaves: ['Date'],
  tuples: [
    { before: '[]', after: '[]' },
    { before: '[7, { a?: [7?] }]', after: '[7, { a: [7] }]' },
    { before: '[1 | undefined, 2?]', after: '[1 | undefined, 2]' },
    { before: '[{ a?: 7 } | undefined]', after: '[{ a: 7 } | undefined]' },
    { before: 'readonly [({ a?: 7 } | null)?]', after: 'readonly [{ a: 7 } | null]' },
    { before: '[unknown, Date?, (() => void)?]', after: '[unknown, Date, () => void]' },
    { before: '[(7 | undefined)[]?]', after: '[(7 | undefined)[]]' },
    { before: '[1, 2?][] | [[3?]?]', after: '[1, 2][] | [[3]]' },
  ],
})
