type CollectionRoute<Resource extends string> = `${'GET' | 'POST'} /${Resource}`
type ItemRoute<Resource extends string> = `${'GET' | 'PUT' | 'DELETE'} /${Resource}/${number}`

export type Route<Resource extends string> = CollectionRoute<Resource> | ItemRoute<Resource>
