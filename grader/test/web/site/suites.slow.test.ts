// Sites that are not the whole course: handouts, and suites that someone else wrote.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join, relative } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { packageRoot } from '../../../src/disk/paths.ts'
import { addressOf, LOOPBACK } from '../../../src/site/serve.ts'
import { readSolutions } from '../../../src/suite/course/solutions.ts'
import { typedrill } from '../../support/cli.ts'
import { challenge, folder, inSuite, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../../support/files.ts'
import { contentsOf, WEEK_1 } from '../../support/handout.ts'
import {
  answer,
  button,
  downloaded,
  eventually,
  served,
  shareLink,
  tab,
  turnTo,
  unzipped,
  verdict,
  visit,
} from './support.ts'

async function site(cwd, ...flags) {
  const run = await typedrill(['site', 'public', ...flags], { cwd })
  expect(run.code, run.stderr).toBe(0)
  return run
}

/** Which of the texts are in some file of the site, as they are or as JSON has them. */
function foundIn(dir, texts) {
  const files = Object.entries(contentsOf(dir)).flatMap(([path, text]) => (path.endsWith('.bin') ? [] : text))
  const forms = (text) => [text.trim(), JSON.stringify(text.trim()).slice(1, -1)]
  return texts.filter((text) => forms(text).some((form) => files.some((file) => file.includes(form))))
}

const pick = challenge('pick')
const { explanation, alternatives } = readSolutions(pick)
const SECRETS = [
  ...Object.entries(contentsOf(pick.solutionDir)).flatMap(([path, text]) =>
    /^(solution|hidden-cases|mistakes\/.*)\.ts$/.test(path) ? text : [],
  ),
  ...pick.mistakes.map(({ advice }) => advice),
  explanation,
  ...alternatives.flatMap(({ idea, text }) => [idea, text]),
]

test('a handout has no solution, alternative, hidden case, mistake, seed or drill, even where the whole course was built before', async () => {
  const dir = folder({ 'week.yml': WEEK_1 })
  const built = join(dir, 'public')
  await site(dir)
  expect(foundIn(built, SECRETS)).toEqual(SECRETS)
  const { stdout } = await site(dir, '--assignment', 'week.yml')
  expect(stdout).toContain('2 challenges, with no solutions, hidden cases or mistakes')
  expect(foundIn(built, [...SECRETS, '8675309', challenge('omit').task])).toEqual([])

  const page = await visit((await served(built)).url)
  await answer(page, PICK_WITHOUT_MODIFIERS, 'failed')
  expect(await page.title()).toBe('Pick · Week <1>')
  expect(await page.getByRole('status').textContent()).toMatch(/[\d.]+ of 4 points/)
  expect(await page.getByRole('tab').allTextContents()).not.toContain('Solution')
  await page.locator('.cause').waitFor()
  await button(page, 'Show a hint').waitFor()
  await answer(page, PICK, 'passed')
  expect(await page.locator('.result').textContent()).not.toContain('hidden')
  expect(await button(page, /Drill|where to start|other way/).count()).toBe(0)

  // The history goes to the teacher only if the student asks.
  await button(page, 'Your work').click()
  await page.getByLabel('Name for the file').fill('Zoë')
  const names = async () => Object.keys(unzipped(await downloaded(page, button(page, 'Download 1 answer'), folder())))
  expect(await names()).toEqual(['pick.ts', 'typedrill.json'])
  await page.getByLabel('Include my history').check()
  expect(await names()).toEqual(['pick.ts', 'typedrill.json', '.typedrill/history.jsonl'])
})

test('with hints: false, a handout has no hints and gives no causes', async () => {
  const dir = folder({ 'week.yml': `${WEEK_1}hints: false\n` })
  await site(dir, '--assignment', 'week.yml')
  expect(foundIn(join(dir, 'public'), [...SECRETS, ...pick.hints])).toEqual([])
  const page = await visit((await served(join(dir, 'public'))).url)
  await answer(page, PICK_WITHOUT_MODIFIERS, 'failed')
  // The compiler takes its work in turn, so any causes would be in by the time of the trace.
  await turnTo(page, 'Trace')
  await page.getByRole('tree').waitFor()
  await turnTo(page, 'Result')
  await page.locator('.case').first().waitFor()
  expect(await page.locator('.cause, .advice, .cm-lintRange').count()).toBe(0)
  expect(await button(page, 'hint').count()).toBe(0)
})

test('a private suite is graded with its own cases and compiler options', async () => {
  const suite = suiteOf('pick')
  const config = join(suite, 'challenges', 'tsconfig.base.json')
  writeFileSync(config, readFileSync(config, 'utf8').replace(/"compilerOptions": \{/, '$& "noUnusedLocals": true,'))
  expect((await typedrill(['new', 'exam/my-own', '--suite', suite])).code).toBe(0)
  const dir = folder()
  expect((await site(dir, '--suite', suite)).stdout).toContain('2 challenges')
  const page = await visit(`${(await served(join(dir, 'public'))).url}#my-own`)
  const [, solution] = Object.entries(contentsOf(suite)).find(([path]) => path.endsWith('my-own/solution.ts'))
  await answer(page, `${solution}\ntype Unused = 1`, 'error')
  await answer(page, solution, 'passed')
})

test('text from a README, an answer or a link never becomes markup, or a request', async () => {
  const asked = []
  const server = createServer((request, response) => response.end(String(asked.push(request.url))))
  await new Promise((resolve) => server.listen(0, LOOPBACK, resolve))
  onTestFinished(() => server.close())
  const elsewhere = addressOf(server)
  const markup = `</script><img class=planted src=${elsewhere}a onerror=window.ran=1><script>window.ran=1</script>`

  const suite = suiteOf('pick')
  const readme = inSuite(suite, join(pick.dir, 'README.md'))
  const planted = [
    markup,
    `Inline ${markup} and &lt;b class=planted&gt; and \`${markup}\``,
    `[press](javascript:window.ran=1) [data](data:text/html,x) ![far](${elsewhere}b.png) ![near](near.svg)`,
    '![outside](../../../outside.png)',
    `<iframe class=planted src=${elsewhere}c></iframe><style>body { background: url(${elsewhere}d) }</style>`,
  ].join('\n\n')
  writeFiles(suite, {
    'outside.png': 'a private picture',
    [join(relative(packageRoot, pick.dir), 'near.svg')]:
      `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>top.ran=1</script><image href="${elsewhere}e"/></svg>`,
  })
  writeFileSync(
    readme,
    readFileSync(readme, 'utf8')
      .replace(/^title: .*/m, `title: "${markup}"`)
      .replace('## Rules', `${planted}\n\n## Rules`),
  )
  writeFileSync(join(dirname(dirname(readme)), 'README.md'), `# ${markup}\n\n${planted}\n`)
  const dir = folder({ 'week.yml': `title: "${markup} {{script}}"\nchallenges: [pick]` })
  await site(dir, '--suite', suite, '--assignment', 'week.yml')
  expect(foundIn(join(dir, 'public'), [btoa('a private picture')])).toEqual([])

  // Without the content policy, so that the page's own care is what is tested.
  const { url } = await served(join(dir, 'public'))
  const page = await visit(url, { bypassCSP: true })
  const expectOnlyText = async (on, selector) => {
    await eventually(() => on.locator(selector).first().textContent()).toContain(markup)
    expect(await on.locator('.planted, iframe, #app script, #app style').count()).toBe(0)
    expect(await on.locator('a:not([href^="#"], [href^="http"])').count()).toBe(0)
    expect(await on.evaluate('window.ran')).toBeUndefined()
  }
  await expectOnlyText(page, '.reading .prose')
  expect(
    await page.getByRole('img', { name: 'near' }).evaluate((image) => image.decode().then(() => image.width)),
  ).toBe(9)
  expect(await page.title()).toBe(`${markup} · ${markup} {{script}}`)
  await turnTo(page, 'Lesson')
  await expectOnlyText(page, '.reading .prose')

  await answer(
    page,
    `export type MyPick<T, K> = '${markup}'\n/** ${markup} */\ntype Try = MyPick<1, 1>\n//   ^?`,
    'failed',
  )
  await expectOnlyText(page, '.cm-content .query')
  await expectOnlyText(page, '.case .actual')
  await page.locator('.cm-content').getByText('Try').hover()
  await expectOnlyText(page, '.hover')
  await turnTo(page, 'Trace')
  await expectOnlyText(page, '.result .actual')
  await turnTo(page, 'Result')
  await answer(page, `export const a: 1 = '${markup}'`, 'error')
  await page.locator('.cm-lintRange').first().hover()
  await expectOnlyText(page, '.cm-tooltip-lint')

  const reader = await tab(page.context(), await shareLink(page))
  await verdict(reader, 'error')
  await expectOnlyText(reader, '.findings')
  await reader.goto(`${url}#<b class=planted>`)
  await reader.getByText('no challenge called “<b class=planted>”').waitFor()
  await button(reader, 'Challenges').click()
  await expectOnlyText(reader, 'dialog')
  expect(asked).toEqual([])
})

test("a rebuild leaves the user's own files, and does not overwrite their changes", async () => {
  const dir = folder({ 'public/CNAME': 'types.example' })
  const suite = suiteOf('pick')
  await site(dir, '--suite', suite)
  const first = contentsOf(join(dir, 'public'))
  await site(dir, '--suite', suite)
  expect(Object.entries(contentsOf(join(dir, 'public'))).filter(([path, text]) => first[path] !== text)).toEqual([])
  expect(existsSync(join(dir, 'public', 'CNAME'))).toBe(true)

  writeFiles(dir, { 'public/index.html': 'Mine.' })
  const { code, stderr } = await typedrill(['site', 'public', '--suite', suite], { cwd: dir })
  expect([code, readFileSync(join(dir, 'public', 'index.html'), 'utf8')]).toEqual([2, 'Mine.'])
  expect(stderr).toMatch(/not complete: your changes to .*index.html were kept/)
})
