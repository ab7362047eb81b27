export type Direction = 'north' | 'east' | 'south' | 'west'
