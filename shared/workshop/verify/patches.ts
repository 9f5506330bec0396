import { parseBase } from '../game/blocks.ts'
import type { BlockRegistration, CropRegistration, Patch } from '../model/patch.ts'
import type { Project } from '../model/project.ts'
import type { Report } from '../problems.ts'
import { checkPlaceSound, checkStages } from './placed.ts'
import { checkId, checkOptionalId } from './values.ts'

export function verifyPatch(report: Report, patch: Patch, project: Project): void {
  const { registration } = patch
  if (!/^[\w.+-]+$/.test(registration.id)) {
    const message = `Robot's Datapack Tools does not accept the id “${registration.id}”.`
    report.error('registration.id', 'bad-id', message, 'Use letters, digits and - + . _ only.')
  }
  const first = project.patches.find(
    (other) => other.registration.kind === registration.kind && other.registration.id === registration.id,
  )
  if (first && first !== patch)
    report.error(
      'registration.id',
      'patched-twice',
      `The patch “${first.id}” changes this already.`,
      'Remove one.',
    )
  if (registration.kind === 'block') verifyBlock(report, registration)
  else verifyCrop(report, registration)
}

function verifyBlock(report: Report, block: BlockRegistration): void {
  if (!parseBase(block.block))
    report.error(
      'registration.block',
      'bad-base-block',
      `“${block.block}” is not a block.`,
      'Choose a block.',
    )
  checkId(report, 'registration.model', block.model, 'an item model')
  checkId(report, 'registration.lootTable', block.lootTable, 'a loot table')
  checkOptionalId(report, 'registration.item', block.item, 'a loot table')
  for (const [event, id] of Object.entries(block.functions))
    checkOptionalId(report, `registration.functions.${event}`, id, 'a function')
  for (const event of ['attack', 'interact'] as const)
    checkOptionalId(
      report,
      `registration.interactable.${event}`,
      block.interactable?.[event] ?? '',
      'a function',
    )
  if (block.placeSound) checkPlaceSound(report, 'registration.placeSound', block.placeSound)
}

function verifyCrop(report: Report, crop: CropRegistration): void {
  checkStages(report, 'registration.stages', crop.stages)
  crop.stages.forEach(({ model }, index) =>
    checkId(report, `registration.stages.${index}.model`, model, 'an item model'),
  )
  checkId(report, 'registration.unripeLootTable', crop.unripeLootTable, 'a loot table')
  checkId(report, 'registration.ripeLootTable', crop.ripeLootTable, 'a loot table')
}
