import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parsePath, printPath, type Path } from './path.ts'

test.each<[string, Path]>([
  ['pools[0].entries', ['pools', 0, 'entries']],
  ['effects.minecraft:damage[0]', ['effects', 'minecraft:damage', 0]],
  [`a."k".'l'`, ['a', 'k', 'l']],
  ['"a.b"["c d"]', ['a.b', 'c d']],
  [String.raw`"say \"hi\""`, ['say "hi"']],
  ['gm4:block/a-1.x2', ['gm4:block/a-1', 'x2']],
  ['pools[-1]', ['pools', -1]],
  ['$.pools[1]', ['pools', 1]],
  ['$', []],
  ['e[{"name":"a:b]","l":[1]}].w', ['e', { filter: { name: 'a:b]', l: [1] } }, 'w']],
  ['e[{name:"x"}]', ['e', { filter: { name: 'x' } }]],
])('%s is a path', (text, path) => {
  expect(parsePath(text)).toEqual({ ok: true, path })
})

test.each(['', ' ', 'a.', 'a..b', 'a[', 'a[*]', 'a[1.5]', 'a[0]b', '"a', 'a[{"b":}]', 'a[[1]]', 'a b'])(
  '"%s" is refused with a reason',
  (text) => {
    expect(parsePath(text)).toEqual({ ok: false, reason: expect.stringMatching(/\w/) })
  },
)

test('every path reads back as it was printed', () => {
  const key = fc.string({ unit: fc.constantFrom(...'ab$.:"\'\\[]{}* 0-') })
  const step = fc.oneof(
    key,
    fc.integer(),
    key.map((name) => ({ filter: { name } })),
  )
  fc.assert(
    fc.property(fc.array(step), (path) => {
      expect(parsePath(printPath(path))).toEqual({ ok: true, path })
    }),
    { numRuns: 500 },
  )
})
