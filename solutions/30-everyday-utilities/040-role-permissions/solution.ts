type Door = 'foyer' | 'stage' | 'office'

export type Permissions<Role extends string> = Readonly<Record<Role, readonly Door[]>>
