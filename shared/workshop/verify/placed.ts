import {
  changesByItself,
  dropsNothing,
  dropsSomethingElse,
  facingsOf,
  parseBase,
  whyUnusable,
} from '../game/blocks.ts'
import { nameFromId } from '../ids.ts'
import { MIN_HITBOX, type Block, type Crop, type Drop } from '../model/placed.ts'
import type { Project } from '../model/project.ts'
import type { Report } from '../problems.ts'
import { checkId, checkNumber, checkOptionalId, FRACTION } from './values.ts'

type Runtime = Project['runtime']

const ANOTHER_BASE = 'Choose another base block, such as polished andesite.'
const USE_OWN_RUNTIME = 'Switch the project to Packwright’s own runtime if you need this.'
const MOST_DROPPED = 1000

export function verifyBlock(report: Report, block: Block, runtime: Runtime): void {
  verifyBase(report, block, runtime)
  checkPlaceSound(report, 'block.placeSound', block.placeSound)
  if (block.dropsSelf !== 'always') verifyDrops(report, 'block.drops', block.drops, runtime)
  if (block.dropsSelf === 'silk_touch' && block.drops.length === 0) {
    const message = 'Without Silk Touch this block drops nothing.'
    report.warning('block.drops', 'ore-without-drop', message, 'Add a drop if it is an ore.')
  }
  if (block.dropsSelf === 'silk_touch' && runtime === 'rdt') {
    const message =
      "Robot's Datapack Tools does not say that it looks at the tool, so Silk Touch may do nothing."
    report.warning('block.dropsSelf', 'runtime-lacks-feature', message, USE_OWN_RUNTIME)
  }
  if (block.interactable && runtime !== 'rdt') {
    const message = 'Packwright’s own runtime does not react to clicks, so these settings do nothing.'
    const remedy = "Switch the project to Robot's Datapack Tools, or turn this off."
    report.warning('block.interactable', 'runtime-lacks-feature', message, remedy)
  }
  for (const [event, commands] of Object.entries(block.commands))
    checkCommands(report, `block.commands.${event}`, commands)
  for (const event of ['attack', 'interact'] as const)
    checkCommands(report, `block.interactable.${event}`, block.interactable?.[event] ?? '')
}

export function checkPlaceSound(report: Report, field: string, { sound, pitch }: Block['placeSound']): void {
  checkId(report, `${field}.sound`, sound, 'a sound')
  checkNumber(report, `${field}.pitch`, pitch, { min: 0, max: 2 })
}

function checkCommands(report: Report, field: string, commands: string): void {
  if (!commands.trimEnd().endsWith('\\')) return
  report.error(field, 'bad-command', 'The last command ends in \\, so it is unfinished.', 'Remove the \\.')
}

function verifyBase(report: Report, block: Block, runtime: Runtime): void {
  const base = parseBase(block.base)
  if (!base)
    return report.error('block.base', 'bad-base-block', `“${block.base}” is not a block.`, ANOTHER_BASE)
  const name = nameFromId(base.id)
  const flaw = whyUnusable(base.id)
  if (flaw)
    report.error('block.base', 'bad-base-block', `${name} cannot be a base, because ${flaw}.`, ANOTHER_BASE)
  const warn = (message: string): void =>
    report.warning('block.base', 'weak-base-block', message, ANOTHER_BASE)
  if (changesByItself(base.id))
    warn(`${name} can turn into another block, with time or under a tool, and yours is then gone.`)
  const beside =
    runtime === 'rdt' ? 'its own drops fall beside yours' : 'an explosion leaves its drops, not yours'
  if (dropsSomethingElse(base.id)) warn(`${name} does not drop itself, so ${beside}.`)
  if (dropsNothing(base.id) && runtime === 'rdt')
    warn(`${name} does not drop itself, so yours may drop nothing.`)

  if (!block.turnBase || block.facing === 'default') return
  if (runtime === 'rdt') {
    const message = "Robot's Datapack Tools turns only the look, not the base block."
    report.warning('block.turnBase', 'runtime-lacks-feature', message, USE_OWN_RUNTIME)
  } else if (facingsOf(base.id).length === 0 || block.facing === 'column') {
    const message = `${name} cannot be turned this way, so only the look turns.`
    report.warning('block.turnBase', 'base-has-no-facing', message, 'Turn this off, or choose another base.')
  }
}

export function verifyCrop(report: Report, crop: Crop, runtime: Runtime): void {
  checkStages(report, 'crop.stages', crop.stages)
  crop.stages.forEach(({ texture, model }, index) => {
    if (model === '') checkTextureName(report, `crop.stages.${index}.texture`, texture)
    else checkId(report, `crop.stages.${index}.model`, model, 'an item model')
  })
  checkId(report, 'crop.soil', crop.soil, 'a block', { tags: true })
  checkNumber(report, 'crop.growSeconds', crop.growSeconds, { min: 1, max: 100_000_000, whole: true })
  checkOptionalId(report, 'crop.ripeLootTable', crop.ripeLootTable, 'a loot table')
  verifyDrops(report, 'crop.unripeDrops', crop.unripeDrops, runtime)
  verifyDrops(report, 'crop.ripeDrops', crop.ripeDrops, runtime)
  if (runtime === 'rdt') {
    const message = "Robot's Datapack Tools decides the soil, the growing time and what bone meal does."
    report.note('crop.growSeconds', 'runtime-lacks-feature', message, USE_OWN_RUNTIME)
  }
}

export function checkStages(report: Report, field: string, stages: readonly { hitbox: number }[]): void {
  if (stages.length === 0) report.error(field, 'value-missing', 'The crop has no stages.', 'Add a stage.')
  stages.forEach(({ hitbox }, index) =>
    checkNumber(report, `${field}.${index}.hitbox`, hitbox, { min: MIN_HITBOX, max: 16 }),
  )
}

export function checkTextureName(report: Report, field: string, name: string): void {
  if (/^[a-z0-9_][a-z0-9_.-]*$/.test(name)) return
  report.error(
    field,
    'bad-id',
    `“${name}” cannot be the name of a file in a pack.`,
    'Use small letters, digits and _ only.',
  )
}

function verifyDrops(report: Report, list: string, drops: readonly Drop[], runtime: Runtime): void {
  drops.forEach(({ item, min, max, chance, fortune }, index) => {
    const field = `${list}.${index}`
    if (item === '') checkId(report, `${field}.item`, item, 'an item')
    checkNumber(report, `${field}.min`, min, { min: 0, max: MOST_DROPPED, whole: true })
    checkNumber(report, `${field}.max`, max, { min, max: MOST_DROPPED, whole: true })
    checkNumber(report, `${field}.chance`, chance, FRACTION)
    if (fortune?.formula === 'bonus') {
      checkNumber(report, `${field}.fortune.extra`, fortune.extra, { min: 0, max: MOST_DROPPED, whole: true })
      checkNumber(report, `${field}.fortune.probability`, fortune.probability, FRACTION)
    }
    if (fortune && runtime === 'rdt') {
      const message =
        "Robot's Datapack Tools does not say that it looks at the tool, so this bonus may never apply."
      report.warning(`${field}.fortune`, 'runtime-lacks-feature', message, USE_OWN_RUNTIME)
    }
  })
}
