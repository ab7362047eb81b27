import { ARCHIVE_ENDING, entryNamed, isModule, isZip } from '../../core/finder/file-names.ts'
import { idOf } from '../../core/model/layout.ts'
import type { Suite } from '../../suite/types.ts'
import { uploadsIn } from '../roster/systems.ts'
import { type Item, type Listing, unlessUnreadable } from './items.ts'

const PROJECT_PARTS = ['challenges', 'src', 'package.json']
const MAX_DOWNLOADS = 10

export function canBeWork({ name, isFolder }: Item): boolean {
  return isFolder || isModule(name) || ARCHIVE_ENDING.test(name)
}

export function isChallenge({ name }: Item, suite: Suite): boolean {
  return entryNamed(suite, name) !== undefined || suite.tracks.some(({ id }) => id === idOf(name))
}

/** Zipping or unzipping a class often puts one more folder around it, and a system's downloads may lie side by side. */
export async function unwrapped(listing: Listing, suite: Suite, depth = 0): Promise<Listing> {
  const wrappers = listing.items.filter(canBeWork)
  const areClosed = wrappers.every(({ name, isFolder }) => isFolder || isZip(name))
  if (!areClosed || wrappers.length > MAX_DOWNLOADS || depth > 2 || (await isDownload(listing))) return listing

  const insides: Listing[] = []
  for (const wrapper of wrappers) {
    // One that cannot be opened is taken for a student's, whose feedback says why.
    const opened = await unlessUnreadable(wrapper.open)
    if (!opened) return listing
    const inside = await unwrapped(opened, suite, depth + 1)
    if (await isDownload(inside)) insides.push(inside)
    else if (wrappers.length > 1 || !isClass(inside, suite)) return listing
    else {
      const note = `Each entry inside ${wrapper.name} was taken for a student.`
      insides.push({ ...inside, warnings: [...inside.warnings, note] })
    }
  }
  const all = [{ ...listing, items: listing.items.filter((item) => !canBeWork(item)) }, ...insides]
  return { items: all.flatMap(({ items }) => items), warnings: all.flatMap(({ warnings }) => warnings) }
}

async function isDownload({ items }: Listing): Promise<boolean> {
  return (await uploadsIn(items)).some(Boolean)
}

function isClass({ items }: Listing, suite: Suite): boolean {
  const entries = items.filter(canBeWork)
  const answers = entries.filter((item) => isModule(item.name) || isChallenge(item, suite))
  const isOnesWork = items.some(({ name }) => PROJECT_PARTS.includes(name)) || answers.length * 2 >= entries.length
  return !isOnesWork && entries.length > 1
}
