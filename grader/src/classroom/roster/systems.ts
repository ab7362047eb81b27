import type { Item } from '../students/items.ts'
import { blackboard } from './blackboard.ts'
import { brightspace } from './brightspace.ts'
import { canvas } from './canvas.ts'
import { gradescope } from './gradescope.ts'
import { moodle } from './moodle.ts'
import type { System, Upload } from './types.ts'

/** The first to recognise something has it. Canvas's names are the least distinct. */
export const SYSTEMS: readonly System[] = [blackboard, brightspace, gradescope, moodle, canvas]

/** For each entry of a class, what it is in a system's download, if it is from one. */
export async function uploadsIn(items: readonly Item[]): Promise<(Upload | 'index' | undefined)[]> {
  const readings = await Promise.all(SYSTEMS.map((system) => system.uploadsIn(items)))
  return items.map((_, at) => readings.find((reading) => reading[at])?.[at])
}
