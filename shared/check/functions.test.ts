import { expect, test } from 'vitest'
import { check, codesOf } from '#testing/checks.ts'

const FUNCTION = 'data/a/function/f.mcfunction'

test.each([
  ['kill @e[type=nautilus]', ['newer-content']],
  ['loot give @s loot {pools:[{entries:[{type:slots}]}]}', ['newer-content']],
  ['say a\nsay b \\\r\n', ['command-unfinished']],
  ['# C:\\', ['command-unfinished']],
  ['say a \\\n\n', []],
  ['say @e[type=nautilus]', []],
  ['$kill @e[type=a:$(kind),predicate=$(test)]', []],
])('in 1.21.10, %j gives %j', (source, codes) => {
  expect(codesOf(check('1.21.10', { [FUNCTION]: source }))).toEqual(codes)
})

test('a small pack for versions on both sides of a change is not condemned for a line that may be right', () => {
  const report = check('1.21.11', {
    'pack.mcmeta': { pack: { description: '', min_format: 88, max_format: 94 } },
    [FUNCTION]: 'worldborder set 100 200',
  })
  expect(report).toMatchObject({
    verdict: 'works',
    remaining: [{ code: 'world-border-times', severity: 'warning' }],
  })
})
