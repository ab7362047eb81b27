import type { Route } from './template'

// case: accepts all five routes of a resource with a hyphen
const all: Route<'pin-guns'>[] = [
  'GET /pin-guns',
  'POST /pin-guns',
  'GET /pin-guns/98765432',
  'PUT /pin-guns/41',
  'DELETE /pin-guns/5',
]

// @ts-expect-error refuses PUT on a collection of a union
const putAll: Route<'ladders' | 'mixers'> = 'PUT /mixers'

// @ts-expect-error refuses a method that is not listed
const patch: Route<'ladders'> = 'PATCH /ladders/2'

// @ts-expect-error refuses an id with letters after it
const suffixed: Route<'ladders'> = 'PUT /ladders/2b'

// @ts-expect-error refuses an id with no slash before it
const joined: Route<'ladders'> = 'GET /ladders2'

// @ts-expect-error refuses a path with no leading slash
const relative: Route<'ladders'> = 'GET ladders'

// @ts-expect-error refuses POST with a slash at the end
const slashed: Route<'ladders' | 'mixers'> = 'POST /mixers/'

// @ts-expect-error refuses an item with a slash at the end
const open: Route<'ladders'> = 'DELETE /ladders/30/'

// @ts-expect-error refuses two spaces after the method
const spaced: Route<'ladders'> = 'POST  /ladders'
