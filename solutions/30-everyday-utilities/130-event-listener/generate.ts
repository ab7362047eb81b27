import type { Generate } from 'typedrill'

const events = [
  {
    name: 'called',
    type: "{ floor: number; going: 'up' | 'down' }",
    wider: '{ going: string }',
    narrower: "{ floor: number; going: 'up' }",
  },
  { name: 'arrived', type: '{ floor: number }', wider: '{ floor?: number }', narrower: '{ floor: 0 }' },
  {
    name: 'overloaded',
    type: '{ kilograms: number }',
    wider: 'object',
    narrower: '{ kilograms: number; people: number }',
  },
  { name: 'doorsMoved', type: "'open' | 'shut'", wider: 'string', narrower: "'shut'" },
  { name: 'fault', type: 'Error | null', wider: '{ message: string } | null', narrower: 'Error' },
]

export const generate: Generate = ({ pick, chance, feature, literal, nearMiss }) => {
  const { name, type, wider, narrower } = pick(events)
  const on = (handler: string): string => `on('${name}', ${handler})`
  const test = pick(['inferred', 'wider', 'narrower', 'other', 'returns', 'second', 'no handler', 'name'])
  feature(`${name} ${test}`)
  switch (test) {
    case 'inferred':
      return { use: on(`(event) => { type Check = Expect<Equal<typeof event, ${type}>> }`), refused: false }
    case 'wider':
      return { use: on(`(event: ${pick([type, wider, `${type} | undefined`, 'unknown'])}) => {}`), refused: false }
    case 'narrower':
      return { use: on(`(event: ${narrower}) => {}`), refused: true }
    case 'other':
      return { use: on(`(event: ${pick(events).type}) => {}`) }
    case 'returns':
      return {
        use: on(`${pick(['', 'async '])}(${pick(['', 'event'])}) => ${pick(['7', 'null', 'false', '[]'])}`),
        refused: false,
      }
    case 'second': {
      const mark = pick(['', '?'])
      return { use: on(`(event: ${type}, lift${mark}: ${pick(['string', 'number'])}) => {}`), refused: mark === '' }
    }
    case 'no handler':
      return { use: `on('${name}'${pick(['', ', undefined', ', null', ', {}', ", 'buzz'"])})`, refused: true }
    case 'name': {
      if (chance(0.2)) return { use: 'on(String(1), () => {})', refused: true }
      const other = chance(0.5) ? nearMiss(name, 's ') : pick(['', 'floor', 'toString', 'constructor'])
      return { use: `on(${literal(other)}, () => {})`, refused: other !== name }
    }
  }
}
