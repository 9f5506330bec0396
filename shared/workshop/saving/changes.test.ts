import fc from 'fast-check'
import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { blankItem, newProject, newWeaponStats, oreBlock } from '../create.ts'
import type { Project } from '../model/project.ts'
import { changesBetween, joined, reversed, withChanges } from './changes.ts'
import { partsOf, workOf } from './parts.ts'

const START: Project = {
  ...newProject('Gems'),
  items: [blankItem('ruby', 'Ruby'), { ...blankItem('ore', 'Ore'), block: oreBlock('ruby') }],
}
const parts = (project: Project) => partsOf({ project, assets: {} })
const changesOf = (edit: (draft: Project) => unknown) =>
  changesBetween(parts(START), parts(produce(START, (draft) => void edit(draft))))
const afterBoth = (...edits: ((draft: Project) => unknown)[]) =>
  workOf(edits.map(changesOf).reduce(withChanges, parts(START))).project

const projects = fc
  .record({
    name: fc.string(),
    items: fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c/d', '__proto__'), fc.string()), { maxLength: 5 }),
  })
  .map(({ name, items }) => ({ ...START, name, items: items.map(([id, text]) => blankItem(id, text)) }))

describe('a project in parts', () => {
  test('comes together as it was, even with two entries of one id', () => {
    fc.assert(
      fc.property(projects, (project) => void expect(workOf(parts(project)).project).toEqual(project)),
    )
  })

  test('joined changes lead to the last state, and their reverse leads back', () => {
    fc.assert(
      fc.property(projects, projects, projects, (a, b, c) => {
        const changes = joined(changesBetween(parts(a), parts(b)), changesBetween(parts(b), parts(c)))
        expect(workOf(withChanges(parts(a), changes)).project).toEqual(c)
        expect(workOf(withChanges(parts(c), reversed(changes))).project).toEqual(a)
      }),
    )
  })

  test('a keystroke changes one part', () => {
    expect(changesOf(({ items }) => (items[0]!.name.text = 'Rubyy')).map(({ key }) => key)).toEqual([
      'items/ruby',
    ])
  })
})

describe('two windows', () => {
  test('keep each other’s changes to different fields of one item', () => {
    const { items } = afterBoth(
      ({ items }) => (items[0]!.name.color = 'red'),
      ({ items }) => (items[0]!.name.text = 'Garnet'),
    )
    expect(items[0]!.name).toEqual({ text: 'Garnet', color: 'red' })
  })

  test('keep the entries that both add', () => {
    const { items } = afterBoth(
      ({ items }) => items.push(blankItem('first', '')),
      ({ items }) => items.push(blankItem('second', '')),
    )
    expect(items.map(({ id }) => id).sort()).toEqual(['first', 'ore', 'ruby', 'second'])
  })

  test('an item that one deletes comes back whole when the other types into it', () => {
    const { items } = afterBoth(
      ({ items }) => items.shift(),
      ({ items }) => (items[0]!.category = 'gems'),
    )
    expect(items).toContainEqual({ ...START.items[0], category: 'gems' })
  })

  test('fields that do not go together are not mixed', () => {
    const speed = (value: object) => ({
      ...blankItem('a', ''),
      weapon: { tier: 'iron', stats: { ...newWeaponStats(), speed: value } },
    })
    const before = speed({ type: 'constant', value: 1 })
    const theirs = speed({ type: 'linear', base: 1, per_level_above_first: 1 })
    const after = speed({ type: 'constant', value: 2 })
    expect(
      withChanges(new Map([['items/a', theirs as never]]), [{ key: 'items/a', before, after } as never]).get(
        'items/a',
      ),
    ).toEqual(after)
  })
})
