// Square brackets make a tuple: one array that holds all four strings. A `Direction` is a single
// string, which may be any one of them.
export type Direction = ['north', 'east', 'south', 'west']
