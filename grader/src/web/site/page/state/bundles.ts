// What there is to download. An address may have held other challenges before, and their answers are still stored.
import crc32 from 'crc-32'
import * as v from 'valibot'
import type { Label } from '../../../../core/model/label.ts'
import { challenges, manifest } from './course.ts'
import { storedById, storedIds } from './storage.ts'
import { answerTo } from './work.ts'

/** The answers for one zip. */
export interface Bundle {
  answers: Map<string, string>
  /** Absent unless they are known to be a handout's. */
  assignment?: Label['assignment'] | undefined
  /** Whether they are to this site's own challenges. */
  isCurrent?: true
}

const ids = challenges.map(({ id }) => id)
const assignment = manifest.isHandout ? { title: manifest.title, challenges: ids } : undefined
const handouts = storedById('handout', v.object({ title: v.string(), challenges: v.array(v.string()) }), {
  title: '',
  challenges: [],
})

/** So that its answers can still be labelled once another handout has taken this address. */
export function rememberHandout(): void {
  if (assignment) handouts({ id: String(crc32.str(JSON.stringify(assignment)) >>> 0) }).set(assignment)
}

export function currentBundle(): Bundle {
  return { answers: answersTo(ids), assignment, isCurrent: true }
}

/** Between them, they have every stored answer to a challenge that this site no longer has. */
export function formerBundles(): Bundle[] {
  const left = new Set(answersTo(storedIds('answer').filter((id) => !ids.includes(id))).keys())
  const bundles: Bundle[] = []
  for (const id of storedIds('handout')) {
    const former = handouts({ id }).value
    const claimed = former.challenges.filter((one) => left.delete(one))
    if (claimed.length > 0) bundles.push({ answers: answersTo(former.challenges), assignment: former })
  }
  return left.size > 0 ? [...bundles, { answers: answersTo([...left]) }] : bundles
}

function answersTo(some: readonly string[]): Map<string, string> {
  const written = some.map((id) => [id, answerTo({ id }).value.text ?? ''] as const)
  return new Map(written.filter(([, text]) => text.trim() !== ''))
}
