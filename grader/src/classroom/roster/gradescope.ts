import * as v from 'valibot'
import { parse, YAMLError } from 'yaml'
import { TypedrillError } from '../../core/base/errors.ts'
import { listOf } from '../../core/base/words.ts'
import { type Item, textIn } from '../students/items.ts'
import type { Person, System, Upload } from './types.ts'

const METADATA = 'submission_metadata.yml'
/** The rest of a submission's record is its autograder's output, which for a class can be too large to parse. */
const SUBMITTERS = /^ {2}:submitters:.*\n(?:(?: {2}- | {3}).*\n)*/m
const CREATED_AT =
  /^ {2}:created_at: *(?:[&!]\S* +)?['"]?(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)[.\d]* *([+-]\d\d:?\d\d)?/m
const text = v.optional(v.string(), '')
const Submitters = v.object({ ':submitters': v.array(v.object({ ':name': text, ':sid': text, ':email': text })) })

/** Gradescope takes no marks back for a programming assignment, and its roster is a plain table. */
export const gradescope: System = { uploadsIn }

async function uploadsIn(items: readonly Item[]): Promise<(Upload | 'index' | undefined)[]> {
  const metadata = items.find(({ name }) => name === METADATA)
  if (!metadata) return []
  const records = `${await textIn(metadata)}\n`.split(/^(?=submission_\d+:)/m)
  const byName = new Map(records.map((record) => [record.slice(0, record.indexOf(':')), record]))
  const people = new Map([...byName].map(([name, record]) => [name, peopleIn(record)]))
  if (![...people.values()].some((some) => some.length > 0)) {
    throw new TypedrillError(`${METADATA} names no submitters. Export the submissions from Gradescope again.`)
  }
  return items.map((item) => {
    const own = people.get(item.name) ?? []
    if (own.length === 0) return item === metadata ? 'index' : undefined
    const name = listOf(own.map(({ name, ids }) => name || ids.join(' ')))
    const id = item.name.replace(/\D/g, '')
    // In YAML, a time with no zone is in UTC.
    const [, date, clock, zone = 'Z'] = CREATED_AT.exec(byName.get(item.name) ?? '') ?? []
    return { name, lms: { system: 'gradescope', id }, file: '', time: date && `${date} ${clock} ${zone}`, people: own }
  })
}

function peopleIn(record: string): Person[] {
  try {
    const block = parse(SUBMITTERS.exec(record)?.[0] ?? '', { schema: 'failsafe', logLevel: 'error' })
    return v.parse(Submitters, block)[':submitters'].map((one) => ({
      name: one[':name'].normalize(),
      ids: [one[':sid'], one[':email']].filter(Boolean),
    }))
  } catch (error) {
    if (error instanceof YAMLError || v.isValiError(error)) return []
    throw error
  }
}
