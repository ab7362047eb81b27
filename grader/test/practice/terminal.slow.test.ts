import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { processTree } from '../../bench/measure.ts'
import { Pane } from '../../scripts/tmux.ts'
import { BIN, until } from '../support/cli.ts'
import { PICK, PICK_WITHOUT_MODIFIERS, suiteOf } from '../support/files.ts'
import { ENDLESS, save, templateOf } from './support.ts'

const KEYS = 'q quit'

/** Under a shell, as a learner runs it. `sh`, unlike bash, does not mend a terminal that a program leaves raw. */
async function watch(dir: string, flags = '', nodeFlags = '', env = '') {
  const pane = new Pane(['env', 'PS1=ready> ', 'ENV=', `NODE=${process.execPath}`, `BIN=${BIN}`, 'sh', '-i'], dir)
  onTestFinished(() => pane.close())
  const ask = (format: string) => pane.tmux('display', '-p', format).trim()
  const state = () => [ask('#{alternate_on} #{cursor_flag} #{wrap_flag}'), stty(ask('#{pane_tty}'))]
  await pane.see('ready>')
  const before = state()
  pane.press(`${env} "$NODE" ${nodeFlags} "$BIN" watch ${flags}`, 'Enter')
  await pane.see(KEYS)
  expect(state()).not.toEqual(before)
  return {
    pane,
    processes: () => processTree(Number(ask('#{pane_pid}'))).slice(1),
    async expectRestored() {
      await pane.see(/ready>\s*$/)
      expect(state()).toEqual(before)
    },
  }
}

const stty = (tty: string) => execFileSync('stty', ['-g', '-F', tty], { encoding: 'utf8' })

function isRunning(pid: number) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

test('a sitting, from the first task to all done', async () => {
  const dir = suiteOf('keys-of', 'pick', 'omit')
  save(dir, 'keys-of')
  const { pane, expectRestored } = await watch(dir)
  await pane.see(/^Pick .*unattempted/, "A library's search page", '1/3 passed')
  pane.press('h')
  await pane.see('Hint 1 of 2')
  pane.press('n')
  await pane.see(/^Omit/)
  pane.press('p', 's')
  await pane.see('Show the solution? (y/n)')
  pane.press('y')
  await pane.see('The reference solution of pick')
  pane.press('Escape')
  await pane.see("A library's search page")

  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  await pane.see('✗ failed', 'known slip', /expected +\{ pages\?: number \}/)
  pane.press('r', 'y')
  await pane.see('unattempted', 'kept in .typedrill/backups/pick.1.ts')
  expect(readFileSync(join(dir, '.typedrill/backups/pick.1.ts'), 'utf8')).toBe(PICK_WITHOUT_MODIFIERS)

  save(dir, 'omit')
  expect(await pane.see(/^Omit .*passed/, /Cost: \d+ type instantiations/, '2/3 passed')).not.toContain('All done')
  pane.press('l', 'keyx', 'BSpace')
  await pane.see('Search: key▏', /› ✓ keys-of +passed/)
  pane.press('Enter')
  await pane.see(/^The keys of a type/, 'go on to pick')
  pane.press('Enter')
  await pane.see(/^Pick/)
  save(dir, 'pick')
  await pane.see('All done: 3 of 3')
  pane.press('q')
  await expectRestored()
  await pane.see('3 of 3 challenges passed.', 'pick.1.ts')
})

test('scrolls, survives a resize and Ctrl-Z, and takes no keys from pasted text', async () => {
  const dir = suiteOf('pick')
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  const { pane, expectRestored } = await watch(dir, '--poll')
  await pane.see('failed', 'more ↓')
  pane.press('Down', 'Down')
  await pane.see(' 2 above ↑')
  pane.press('End')
  expect(await pane.see('is a compile error at the place')).not.toContain('more ↓')
  pane.tmux('resize-window', '-x', '40', '-y', '12')
  pane.press('Home')
  await pane.see(/^─{40}$/m, 'known slip', KEYS)
  pane.tmux('resize-window', '-x', '90', '-y', '80')
  await pane.see(/^─{90}$/m, 'known slip', "A library's search page")

  pane.press('C-z')
  await expectRestored()
  pane.press('fg', 'Enter')
  await pane.see('known slip', KEYS)
  pane.tmux('set-buffer', 'ry q')
  pane.tmux('paste-buffer', '-p')
  pane.press('h')
  await pane.see('Hint 1 of 2')
  expect(readFileSync(templateOf(dir, 'pick'), 'utf8')).toBe(PICK_WITHOUT_MODIFIERS)
})

test('follows a real git checkout', async () => {
  const ids = ['keys-of', 'partial', 'pick', 'omit']
  const dir = suiteOf(...ids)
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd: dir, stdio: 'pipe' })
  git('init', '-b', 'start')
  git('add', '.')
  git('commit', '-m', 'start')
  git('checkout', '-b', 'solved')
  for (const id of ids) save(dir, id)
  git('commit', '-am', 'solved')
  const { pane } = await watch(dir)
  await pane.see('4/4 passed')
  git('checkout', 'start')
  await pane.see(/0\/4 passed$/m, 'unattempted')
  git('checkout', 'solved')
  await pane.see('All done: 4 of 4')
})

test.each(['q', 'C-c', 'SIGTERM', 'SIGHUP'])('%s during a runaway check leaves nothing behind', async (ending) => {
  const dir = suiteOf('pick')
  save(dir, 'pick', PICK + ENDLESS)
  const { pane, processes, expectRestored } = await watch(dir, '--timeout 600')
  await pane.see(/^Pick .*checking/, "A library's search page")
  const pids = await until(() => processes().length > 1 && processes())
  if (ending.startsWith('SIG')) process.kill(pids[0], ending)
  else pane.press(ending)
  await expectRestored()
  await until(() => !pids.some(isRunning))
})

test('a crash leaves its message on a restored terminal', async () => {
  const dir = suiteOf('pick')
  writeFileSync(join(dir, 'crash.mjs'), "process.on('SIGWINCH', () => { throw new Error('boom') })")
  const { pane, expectRestored } = await watch(dir, '', '--import ./crash.mjs')
  pane.tmux('resize-window', '-x', '100')
  await expectRestored()
  await pane.see('typedrill: Internal fault: boom')
})

test('`e` lends the terminal to the editor, and takes it back with the verdict', async () => {
  const dir = suiteOf('pick')
  writeFileSync(join(dir, 'editor.sh'), `printf 'Type the answer: '; read -r line; printf '%s' "$line" > "$1"`)
  const { pane, expectRestored } = await watch(dir, '', '', "VISUAL= EDITOR='sh editor.sh'")
  pane.press('e')
  await pane.see('Type the answer:')
  pane.press(PICK.trim(), 'Enter')
  await pane.see('All done', KEYS)
  pane.press('q')
  await expectRestored()
})
