type Door = 'foyer' | 'stage' | 'office'

export type Permissions<Role extends PropertyKey> = { readonly [Name in Role]: ReadonlyArray<Door> }
