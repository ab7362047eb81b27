import type { Route } from './template'

// case: accepts GET and POST on the collection
const collection: Route<'drills'>[] = ['GET /drills', 'POST /drills']

// case: accepts GET, PUT and DELETE on an item
const item: Route<'drills'>[] = ['GET /drills/7', 'PUT /drills/0', 'DELETE /drills/120045']

// case: accepts the routes of each resource in a union
const both: Route<'drills' | 'saws'>[] = ['POST /drills', 'GET /saws', 'PUT /drills/3', 'DELETE /saws/12']

// @ts-expect-error refuses DELETE on the collection
const deleteAll: Route<'drills'> = 'DELETE /drills'

// @ts-expect-error refuses POST on an item
const postItem: Route<'drills'> = 'POST /drills/7'

// @ts-expect-error refuses another resource
const other: Route<'drills'> = 'GET /saws'

// @ts-expect-error refuses a method in lower case
const lower: Route<'drills'> = 'get /drills'

// @ts-expect-error refuses a word as an id
const word: Route<'drills'> = 'GET /drills/cordless'

// @ts-expect-error refuses an empty id
const empty: Route<'drills'> = 'DELETE /drills/'

// @ts-expect-error refuses a path that goes on after the id
const longer: Route<'drills'> = 'GET /drills/7/parts'

// @ts-expect-error refuses a slash after the collection
const trailing: Route<'drills'> = 'GET /drills/'

// @ts-expect-error refuses any other method
const patched: Route<'drills'> = 'PATCH /drills/7'

// @ts-expect-error refuses a slash after the id
const slashed: Route<'drills'> = 'PUT /drills/7/'

// @ts-expect-error refuses a path with something before the resource
const nested: Route<'drills'> = 'GET /shop/drills'
