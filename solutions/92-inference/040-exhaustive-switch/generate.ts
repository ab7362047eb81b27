import type { Generate } from 'typedrill'

const MEMBERS = ["'car'", "'van'", "''", '0', '7', 'true', 'false', 'null', 'undefined']
const LEFT_OVER = ['unknown', 'any', 'void', 'string', 'number', 'symbol', 'object', '{}', '[]', 'never[]', '() => never', '{ kind: never }']

export const generate: Generate = ({ pick, some, union, feature }) => {
  const kind = pick(['switch', 'switch', 'ifs', 'expression', 'left over'])
  if (kind === 'left over') {
    const type = pick(LEFT_OVER)
    feature(type)
    return { use: `function fare(vehicle: ${type}) { unreachable(vehicle) }`, refused: true }
  }
  const members = some(MEMBERS, 2, 4)
  const refused = pick([true, false])
  if (refused) feature(`${members[0]} is left`)
  const handled = members.slice(Number(refused))
  const body = {
    switch: `switch (vehicle) { ${handled.map((one) => `case ${one}:`).join(' ')} return 40; default: unreachable(vehicle) }`,
    ifs: `${handled.map((one) => `if (vehicle === ${one}) return 40;`).join(' ')} unreachable(vehicle)`,
    expression: `return ${handled.map((one) => `vehicle === ${one} ? 40 :`).join(' ')} unreachable(vehicle)`,
  }[kind]
  return { use: `function fare(vehicle: ${union(members)}): number { ${body} }`, refused }
}
