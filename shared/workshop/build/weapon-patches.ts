import { withNamespace } from '#shared/game/ids.ts'
import { asArray, type Json, type JsonObject } from '#shared/json/value.ts'
import { modernise } from '../components.ts'
import { whyLacking } from '../game/ids.ts'
import { isTag } from '../ids.ts'
import type { LevelCondition, WeaponPatch, WeaponValue } from '../model/weapon.ts'
import type { Builder } from './builder.ts'
import { fitComponents } from './fit-components.ts'
import { LACKS_FEATURE, NEWER_OR_OTHER } from './fit-project.ts'
import { fittingFor } from './stacks.ts'

/** The releases that the mod was known to have a build for, with their hotfixes. */
const MOD_BUILDS = /^(1\.21\.(4|5|9|10|11)|26\.1(\.\d+)?)$/
/** A longer range than this is left as a range. */
const MOST_ROWS = 32

export function buildWeaponPatches(build: Builder): void {
  for (const patch of build.project.weaponPatches) {
    const targets = knownTargets(build, patch)
    // With no target the mod would change every item in the game.
    if (targets.length === 0) continue
    build.libraries.add('defaulted')
    build.addData('defaulted/default_component_patches', build.id(patch.id), patchFile(build, patch, targets))
    if (!MOD_BUILDS.test(build.game.id)) {
      const message = `No build of the Defaulted mod is known for Minecraft ${build.game.id}. Without it this does nothing.`
      build
        .report('weaponPatches', patch.id)
        .warning('', 'mod-build-unknown', message, 'Look for one on Modrinth.')
    }
  }
}

function knownTargets(build: Builder, { id, targets }: WeaponPatch): string[] {
  return targets.map(withNamespace).filter((target, index) => {
    const lacking = whyLacking('item', target, build.game, build.jar)
    if (lacking)
      build
        .report('weaponPatches', id)
        .warning(
          `targets.${index}`,
          LACKS_FEATURE,
          `“${target}” ${lacking}, so it is left out.`,
          NEWER_OR_OTHER,
        )
    return !lacking
  })
}

function patchFile(
  build: Builder,
  { id, priority, stats, components }: WeaponPatch,
  targets: string[],
): JsonObject {
  const fit = (all: JsonObject, fieldOf: (name: string) => string): JsonObject =>
    fitComponents(modernise(all), fittingFor(build, build.report('weaponPatches', id), fieldOf))
  const modifiers = fit({ attribute_modifiers: stats.additionalModifiers }, () => 'stats.additionalModifiers')
  const generator = {
    generator: 'defaulted:vanilla_weapon_stats',
    persist_previous: stats.persistPrevious,
    ...(stats.damage !== undefined && { attack_damage: valueJson(stats.damage) }),
    ...(stats.speed !== undefined && { attack_speed: valueJson(stats.speed) }),
    apply_tier_to_damage: stats.applyTierToDamage,
    additional_modifiers: asArray(modifiers['minecraft:attribute_modifiers']) ?? [],
    ...(stats.damageIdOverride !== '' && { damage_id_override: stats.damageIdOverride }),
    ...(stats.speedIdOverride !== '' && { speed_id_override: stats.speedIdOverride }),
  }
  return {
    // Releases before 1.3 do not read `elements`, and would take the file to be for every item.
    elements: targets,
    items: targets.filter((target) => !isTag(target)),
    tags: targets.filter(isTag).map((tag) => tag.slice(1)),
    priority,
    patch: fit(components, (name) => `components.${name}`),
    patch_generators: [generator],
  }
}

/** Bare numbers and single levels wherever they do, because the mod mishandles lists, and ranges when it syncs. */
function valueJson(value: WeaponValue): Json {
  if (typeof value === 'number') return value
  switch (value.type) {
    case 'constant':
      return value.applies_additional === false ? value : value.value
    case 'linear':
      return {
        type: 'linear',
        base: valueJson(value.base),
        per_level_above_first: valueJson(value.per_level_above_first),
      }
    case 'lookup': {
      const values = value.values.flatMap((row) =>
        levelsOf(row.condition).map((condition) => ({ value: valueJson(row.value), condition })),
      )
      return { type: 'lookup', values, fallback: valueJson(value.fallback) }
    }
  }
}

function levelsOf(condition: LevelCondition): LevelCondition[] {
  if (typeof condition === 'number') return [condition]
  if (condition.type === 'list') return condition.values
  const length = condition.max - condition.min + 1
  return length > MOST_ROWS ? [condition] : Array.from({ length }, (_, step) => condition.min + step)
}
