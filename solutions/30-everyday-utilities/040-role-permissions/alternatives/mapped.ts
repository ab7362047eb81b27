// One mapped type with a `readonly` modifier does the work of both `Record` and `Readonly`.
type Door = 'foyer' | 'stage' | 'office'

export type Permissions<Role extends PropertyKey> = { readonly [Name in Role]: ReadonlyArray<Door> }
