type Door = 'foyer' | 'stage' | 'office'

export type Permissions<Role> = unknown
