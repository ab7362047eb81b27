// `GET /drills/` gets through. It is neither the collection, whose path ends with the resource, nor
// an item, which needs an id after the slash.
type CollectionRoute<Resource extends string> = `${'GET' | 'POST'} /${Resource}${'' | '/'}`
type ItemRoute<Resource extends string> = `${'GET' | 'PUT' | 'DELETE'} /${Resource}/${number}`

export type Route<Resource extends string> = CollectionRoute<Resource> | ItemRoute<Resource>
