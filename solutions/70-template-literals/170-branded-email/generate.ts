import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, feature, given }) => {
  const [typed, email] = [given('declare const typed: string'), given('declare const checked: Email')]
  const unchecked = pick([typed, "'a@b.example'", "'a@b.com'", "'a@b.org'", "'a.b@c.co.uk'", "'a@b'", "''", `\`\${${typed}}@\${${typed}}.org\``, '7', '{}'])
  const derived = pick(['.trim()', '.toLowerCase()', '.slice(1)', '.toString()', '.concat()', '[0]', " + ''"])
  const [use, refused] = pick<[string, boolean]>([
    [`const email: Email = ${unchecked}`, true],
    [`const email: Email = ${email}${derived}`, true],
    [`const text: string = ${email}${derived}`, false],
    [`const texts: string[] = [${email}]`, false],
    [`if (isEmail(${typed})) { const email: Email = ${typed} }`, false],
    [`if (!isEmail(${typed})) { const email: Email = ${typed} }`, true],
    [`if (!isEmail(${typed})) { const copy: typeof ${typed} = String(1) }`, false],
    [`const emails: Email[] = [${typed}, ''].filter(isEmail)`, false],
    [`isEmail(${pick([email, "''", "'no address'"])})`, false],
  ])
  feature(use)
  return { use, refused }
}
