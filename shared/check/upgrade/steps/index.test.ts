import fs from 'node:fs'
import { expect, it } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { singularFolders } from './singular-folders.ts'
import { STEPS } from './index.ts'

it('lists the steps oldest first, apart from the folders, which every step needs', () => {
  const versions = STEPS.filter((step) => step !== singularFolders).map(
    ({ since }) => release(since).dataVersion,
  )
  expect(versions).toEqual(versions.toSorted((a, b) => a - b))
})

it('gives a hint to every step that visits values or commands, since it would never run without one', () => {
  const blind = STEPS.filter(
    (step) => (step.objects ?? step.lists ?? step.scalars ?? step.command) && !step.hint,
  )
  expect(blind).toEqual([])
})

it('names every step in the manual', () => {
  const manual = fs.readFileSync(new URL('../../../../docs/repair.md', import.meta.url), 'utf8')
  expect(STEPS.map(({ id }) => id).filter((id) => !manual.includes(`\`${id}\``))).toEqual([])
})
