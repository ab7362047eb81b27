export type Riddle = 'Why is a raven like a writing desk?'
